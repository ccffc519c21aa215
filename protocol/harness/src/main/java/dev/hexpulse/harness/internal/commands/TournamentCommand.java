package dev.hexpulse.harness.internal.commands;

import dev.hexpulse.harness.internal.options.CompetitionOptions;
import dev.hexpulse.harness.internal.options.FlagOptions;
import dev.hexpulse.harness.internal.options.KeepOption;
import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.harness.internal.terminal.TournamentProgress;
import dev.hexpulse.harness.internal.text.KeptRounds;
import dev.hexpulse.harness.internal.text.ReportJson;
import dev.hexpulse.harness.internal.text.ReportText;
import dev.hexpulse.harness.internal.tournament.Seeds;
import dev.hexpulse.harness.internal.usage.UsageException;
import dev.hexpulse.harness.internal.viewer.PageFile;
import dev.hexpulse.harness.internal.viewer.ReportPage;
import dev.hexpulse.harness.internal.viewer.RoundPages;
import dev.hexpulse.harness.result.MatchOutcome;
import dev.hexpulse.harness.result.TournamentResult;
import dev.hexpulse.harness.run.TournamentRunner;
import dev.hexpulse.json.internal.Excerpt;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The command {@code tournament}. */
@Command(
        name = "tournament",
        description = "Plays many rounds, and says which bot is better, if the difference is significant at 95%%.",
        sortOptions = false)
public final class TournamentCommand implements Callable<Integer> {
    private static final int MAX_THREADS = 1_000;
    private static final double USUAL_MARGIN = 5;
    private static final Pattern SHARD = Pattern.compile("(\\d{1,7})/(\\d{1,7})");

    @Mixin
    CompetitionOptions options;

    @Option(
            names = "--seeds",
            paramLabel = "A..B",
            description = "A range, or a list such as 3,7,10..20. Each is played in several line-ups."
                    + " Default: 1..50, and 1..10000 with --until-decided.")
    @Nullable
    String seeds;

    @Option(
            names = "--teams",
            paramLabel = "N",
            description =
                    "The teams in a round, which the bots fill in turn. Default: one for each, if the game allows.")
    @Nullable
    Integer teams;

    @Option(
            names = "--results",
            arity = "1..*",
            paramLabel = "FILE",
            description = "Stores each round in the first file, and skips the rounds that any of the files"
                    + " has. If you name no"
                    + " bot, the files are only reported.")
    List<Path> results = new ArrayList<>();

    @Option(
            names = "--gauntlet",
            paramLabel = "NAME",
            description = "Plays only the rounds in which this bot takes part, and compares it with each other bot.")
    @Nullable
    String gauntlet;

    @Option(
            names = "--by",
            paramLabel = "places|score",
            description =
                    "What the verdict goes by: who finishes ahead more often, or the mean score. Default: places.")
    String by = "places";

    @Option(
            names = "--until-decided",
            description =
                    "Stops once a sequential test has found, for each pair, that one bot is better or that they are"
                            + " level.")
    boolean untilDecided;

    @Option(
            names = "--margin",
            paramLabel = "POINTS",
            description = "With --until-decided, how far from 50%% a share of wins still counts as level. Default: 5.")
    double margin = USUAL_MARGIN;

    @Option(
            names = "--shard",
            paramLabel = "K/N",
            description = "Plays only the K-th of every N seeds, from 1, for a job runner.")
    @Nullable
    String shard;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The rounds played at once. Default: one for each core.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--json", description = "Prints the report as one JSON object.")
    boolean json;

    @Option(names = "--page", paramLabel = "PAGE", description = "Draws the report as one HTML file.")
    @Nullable
    Path page;

    @Mixin
    KeepOption keep = new KeepOption();

    @CommandLine.Spec
    CommandSpec command = CommandSpec.create();

    private final Terminal terminal;

    /** Takes the game's part of the command. */
    public TournamentCommand(CompetitionOptions options, Terminal terminal) {
        this.options = options;
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Exception {
        try (PageFile file = page == null ? null : PageFile.claim(page)) {
            report(file);
        }
        return 0;
    }

    private void report(@Nullable PageFile file) throws Exception {
        boolean byScore = UsageException.choose("value of --by", by, List.of("places", "score"))
                .equals("score");
        UsageException.require(
                !byScore || !untilDecided, "--until-decided goes by places; leave it out, or --by score");
        TournamentResult result = options.names().isEmpty() ? stored() : terminal.withBotOutputDiverted(this::play);
        Function<MatchOutcome, String> replayCommands = options.replayCommands(result);
        if (result.rounds() == 0 && (shard == null || result.unplayedRounds() > 0)) {
            throw new IOException("no seed has been played to the end yet; "
                    + (result.warnings().isEmpty()
                            ? "run the tournament's command again"
                            : String.join(" ", result.warnings())));
        }
        Double testMargin = untilDecided ? margin : null;
        Consumer<String> warn = warning -> terminal.message("warning: " + warning);
        KeptRounds kept = new KeptRounds(result, options.repeatFlags(), warn);
        ReportText text = new ReportText(result, testMargin, byScore, replayCommands, kept);
        if (file != null && page != null && result.rounds() > 0) {
            ReportPage report = new ReportPage(text, new RoundPages(page, options.replayFormat(), warn));
            terminal.message("see the report: " + file.write(report.html()));
        }
        terminal.result(
                json
                        ? new ReportJson(result, untilDecided, replayCommands).toString()
                        : result.rounds() == 0 ? "This shard has no seed." : text.toString());
        if (result.unplayedRounds() > 0) {
            throw new IOException(result.warnings().get(0));
        }
    }

    private TournamentResult stored() throws IOException {
        String botsFlag = command.findOption("--bots") == null ? "--bot" : "--bots";
        UsageException.require(
                !results.isEmpty(),
                "name the bots with " + botsFlag + (botsFlag.equals("--bots") ? " a,b" : " NAME=CMD")
                        + ", or the files to report on with --results");
        String when = "without " + botsFlag + ", since nothing is played";
        FlagOptions.refuse(
                command,
                when,
                List.of(
                        "--seeds",
                        "--teams",
                        "--threads",
                        "--shard",
                        "--until-decided",
                        "--margin",
                        "--gauntlet",
                        KeepOption.NAME));
        FlagOptions.refuse(command, when, options.flagsForPlaying());
        return options.read(results);
    }

    private TournamentResult play() throws IOException, InterruptedException {
        if (untilDecided) {
            FlagOptions.refuse(command, "with --until-decided, which must see every seed", List.of("--shard"));
        } else {
            FlagOptions.refuse(command, "without --until-decided", List.of("--margin"));
        }
        Seeds all = UsageException.reading(
                () -> Seeds.parse(Objects.requireNonNullElse(seeds, untilDecided ? "1..10000" : "1..50")));
        TournamentRunner tournament = options.competition(teams)
                .tournament()
                .seeds(all.stream())
                .threads(UsageException.requireRange("--threads", threads, 1, MAX_THREADS))
                .listener(new TournamentProgress(terminal, untilDecided));
        results.forEach(tournament::results);
        keep.folder().ifPresent(tournament::keep);
        Optional.ofNullable(gauntlet).map(String::strip).ifPresent(tournament::gauntlet);
        if (shard != null) {
            Matcher parts = SHARD.matcher(shard);
            UsageException.require(parts.matches(), "--shard takes K/N, such as 2/8, not '" + Excerpt.of(shard) + "'");
            tournament.shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
        }
        return (untilDecided ? tournament.untilDecided(margin) : tournament).play();
    }
}
