package dev.hexpulse.harness.internal.commands;

import dev.hexpulse.harness.internal.process.ProgramCommand;
import dev.hexpulse.harness.internal.report.BotStatistics;
import dev.hexpulse.harness.internal.report.TournamentStatistics;
import dev.hexpulse.harness.internal.report.WorstRound;
import dev.hexpulse.harness.internal.results.Figure;
import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.harness.internal.terminal.TournamentProgress;
import dev.hexpulse.harness.internal.terminal.UsageException;
import dev.hexpulse.harness.internal.text.ReportJson;
import dev.hexpulse.harness.internal.text.ReportText;
import dev.hexpulse.harness.internal.tournament.MatchExecutor;
import dev.hexpulse.harness.internal.tournament.Seeds;
import dev.hexpulse.harness.internal.tournament.TournamentLoop;
import dev.hexpulse.harness.internal.tournament.TournamentPlan;
import dev.hexpulse.harness.internal.viewer.PageFile;
import dev.hexpulse.harness.internal.viewer.ReportPage;
import dev.hexpulse.json.internal.Excerpt;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** Many rounds, with statistics. */
@Command(
        name = "tournament",
        description = "Plays many rounds, and says which differences between bots are beyond noise.",
        sortOptions = false)
public final class TournamentCommand implements Callable<Integer> {
    private static final int MAX_THREADS = 1_000;
    private static final double USUAL_MARGIN = 5;
    private static final Pattern SHARD = Pattern.compile("(\\d{1,7})/(\\d{1,7})");

    @Mixin
    CompetitionOptions competition;

    @Option(
            names = "--seeds",
            paramLabel = "A..B",
            description = "A range, or a list such as 3,7,10..20. Each is played once for each rotation of the seats."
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
            description =
                    "Keeps each round, and goes on from those that it has. Further files are merged in. Without any"
                            + " bot, the files are only reported.")
    List<Path> results = new ArrayList<>();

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

    @CommandLine.Spec
    CommandSpec command = CommandSpec.create();

    private final Terminal terminal;

    /** Takes the game's part of the command. */
    public TournamentCommand(CompetitionOptions competition, Terminal terminal) {
        this.competition = competition;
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
        TournamentStatistics report = competition.namesBots() ? terminal.withBotOutputDiverted(this::play) : stored();
        if (report.seeds().isEmpty() && (shard == null || report.unplayed() > 0)) {
            throw new IOException("no seed has been played to the end yet; "
                    + (report.warnings().isEmpty()
                            ? "run the tournament's command again"
                            : String.join(" ", report.warnings())));
        }
        List<Figure> figures =
                competition.dialect().figuresOf(report.bots().stream().flatMap(BotStatistics::teams));
        Function<WorstRound, String> replay = round -> competition
                .replay(report.setup(), round.seed(), round.bots())
                .map(ProgramCommand::toString)
                .orElse("");
        if (file != null && !report.seeds().isEmpty()) {
            terminal.message("see the report: "
                    + file.write(new ReportPage(report, new ReportText(report, figures, replay).toString()).html()));
        }
        terminal.result(
                json
                        ? new ReportJson(report, figures, replay).toString()
                        : report.seeds().isEmpty()
                                ? "This shard has no seed."
                                : new ReportText(report, figures, replay).toString());
        if (report.unplayed() > 0) {
            throw new IOException(report.warnings().get(0));
        }
    }

    private TournamentStatistics stored() throws IOException {
        if (results.isEmpty()) {
            throw new UsageException(
                    "name the bots with " + botsFlag() + (botsFlag().equals("--bots") ? " a,b" : " NAME=CMD")
                            + ", or the files to report on with --results");
        }
        String when = "without " + botsFlag() + ", since nothing is played";
        UsageException.refuseFlags(
                command, when, "--seeds", "--teams", "--threads", "--shard", "--until-decided", "--margin");
        UsageException.refuseFlags(command, when, competition.flagsOfPlay().toArray(String[]::new));
        TournamentStatistics report = TournamentStatistics.read(
                results, competition.dialect(), competition.sdk().orElse(null));
        competition.requireAgreement(report.setup());
        return report;
    }

    private String botsFlag() {
        return command.findOption("--bots") == null ? "--bot" : "--bots";
    }

    private TournamentStatistics play() throws IOException, InterruptedException {
        if (untilDecided) {
            UsageException.refuseFlags(command, "with --until-decided, which must see every seed", "--shard");
        } else {
            UsageException.refuseFlags(command, "without --until-decided", "--margin");
        }
        if (!(margin >= 0.1 && margin <= 40)) {
            throw new UsageException("--margin must be from 0.1 to 40 points, but is " + margin);
        }
        TournamentPlan plan = new TournamentPlan(
                seeds(),
                UsageException.requireRange("--threads", threads, 1, MAX_THREADS),
                results,
                untilDecided ? margin / 100 : null,
                new TournamentProgress(terminal, untilDecided));
        MatchExecutor venue = competition.venue(teams);
        if (untilDecided
                && (venue.setup().distinctBots().size() < 2 || venue.setup().teams() < 2)) {
            throw new UsageException("--until-decided needs two bots that meet in a round");
        }
        return TournamentLoop.play(venue, plan, competition.dialect());
    }

    private Seeds seeds() {
        Seeds all = UsageException.reading(
                () -> Seeds.parse(Objects.requireNonNullElse(seeds, untilDecided ? "1..10000" : "1..50")));
        if (shard == null) {
            return all;
        }
        Matcher parts = SHARD.matcher(shard);
        if (!parts.matches()) {
            throw new UsageException("--shard takes K/N, such as 2/8, not '" + Excerpt.of(shard) + "'");
        }
        int shards = UsageException.requireRange("N of --shard K/N", Integer.parseInt(parts.group(2)), 1, Seeds.LIMIT);
        return all.shard(
                UsageException.requireRange("K of --shard K/N", Integer.parseInt(parts.group(1)), 1, shards), shards);
    }
}
