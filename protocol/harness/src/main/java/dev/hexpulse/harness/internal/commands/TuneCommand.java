package dev.hexpulse.harness.internal.commands;

import dev.hexpulse.harness.internal.knobs.KnobContext;
import dev.hexpulse.harness.internal.match.BotVariant;
import dev.hexpulse.harness.internal.roster.Knobs;
import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.harness.internal.terminal.TournamentProgress;
import dev.hexpulse.harness.internal.terminal.UsageException;
import dev.hexpulse.harness.internal.text.TuningText;
import dev.hexpulse.harness.internal.tournament.MatchExecutor;
import dev.hexpulse.harness.internal.tuning.Tuner;
import dev.hexpulse.harness.internal.tuning.TuningPlan;
import dev.hexpulse.harness.internal.viewer.PageFile;
import dev.hexpulse.harness.internal.viewer.TuningPage;
import dev.hexpulse.json.internal.Excerpt;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The search for a bot's best settings. */
@Command(
        name = "tune",
        description = "Searches the knobs of the first bot, against the other bots or else against itself.",
        sortOptions = false)
public final class TuneCommand implements Callable<Integer> {
    private static final int LEAST_ROUNDS = 8;
    private static final int MOST_ROUNDS = 1_000_000;
    private static final int MAX_THREADS = 1_000;
    private static final Pattern RANGE = Pattern.compile("([^=]+)=([^:]+):(.+?)\\.\\.(\\.?[^.].*)");

    @Mixin
    CompetitionOptions competition;

    @Option(
            names = "--knob",
            arity = "1..*",
            paramLabel = "NAME=START:LOW..HIGH",
            description =
                    "A knob to search, which is whole unless it has a decimal point. A program gets it as {NAME}. For"
                            + " a bot in Java a name is enough. Default: all that it declares.")
    List<String> knobs = new ArrayList<>();

    @Option(
            names = "--rounds",
            paramLabel = "N",
            description = "All rounds, those of the final match included. Default: 1000.")
    int rounds = 1_000;

    @Option(
            names = "--check",
            paramLabel = "N",
            description = "The rounds of the final match against the starting values. Default: a sixth of all.")
    @Nullable
    Integer check;

    @Option(names = "--wins", description = "Aims at winning more often, and not at a larger lead in score.")
    boolean countsWins;

    @Option(names = "--teams", paramLabel = "N", description = "The teams in a round. Default: one for each bot.")
    @Nullable
    Integer teams;

    @Option(
            names = "--first-seed",
            paramLabel = "N",
            description = "Every two rounds take the next seed. Default: 1000001, far from those of tournaments.")
    long firstSeed = 1_000_001;

    @Option(
            names = "--results",
            paramLabel = "FILE",
            description = "Keeps each trial, and goes on from those that it has.")
    @Nullable
    Path results;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The rounds played at once. Default: one for each core.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--json", description = "Prints the result as one JSON object.")
    boolean json;

    @Option(names = "--page", paramLabel = "PAGE", description = "Draws each knob's path as one HTML file.")
    @Nullable
    Path page;

    private final Terminal terminal;

    /** Takes the game's part of the command. */
    public TuneCommand(CompetitionOptions competition, Terminal terminal) {
        this.competition = competition;
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Exception {
        UsageException.requireRange("--threads", threads, 1, MAX_THREADS);
        try (PageFile file = page == null ? null : PageFile.claim(page)) {
            Tuner.Result result = terminal.withBotOutputDiverted(
                    () -> Tuner.run(study(), threads, results, new TournamentProgress(terminal, false)));
            TuningText text = new TuningText(result);
            if (file != null) {
                terminal.message("see the paths: " + file.write(new TuningPage(result, text.words()).html()));
            }
            terminal.result(json ? text.json() : text.words());
            if (!result.failures().isEmpty()) {
                throw new IOException(result.failures().size() + " trials have no result. The first: "
                        + result.failures().get(0));
            }
        }
        return 0;
    }

    private TuningPlan study() throws IOException, InterruptedException {
        List<String> bots = competition.names();
        if (bots.isEmpty()) {
            throw new UsageException("name the bot to tune, and then any opponents; see 'tune --help'");
        }
        UsageException.requireRange("--rounds", rounds, LEAST_ROUNDS, MOST_ROUNDS);
        int checks =
                (check == null ? Math.max(4, rounds / 6) : UsageException.requireRange("--check", check, 4, rounds - 4))
                        / 2;
        MatchExecutor venue = competition.venue(
                teams == null && bots.size() == 1
                        ? competition.teamsAgainstItself().orElse(null)
                        : teams);
        if (venue.setup().teams() == 1 && (countsWins || bots.size() > 1)) {
            throw new UsageException(
                    "in a round of one team there is nobody to beat; leave out --wins and the opponents");
        }
        return new TuningPlan(
                venue, bots, ranges(venue, bots.get(0)), rounds / 2 - checks, checks, firstSeed, countsWins);
    }

    private List<KnobContext.Range> ranges(MatchExecutor venue, String bot) {
        List<KnobContext.Range> declared = venue.knobs(bot);
        Optional<String> command = venue.command(bot);
        List<KnobContext.Range> ranges = knobs.isEmpty()
                ? declared
                : knobs.stream()
                        .map(text -> command.isPresent()
                                ? ofProgram(text, command.get())
                                : ofJava(text, Knobs.find(bot, text.replaceFirst("=.*", ""), declared)))
                        .toList();
        if (ranges.isEmpty()) {
            throw new UsageException(bot + " has no knob; "
                    + (command.isPresent() ? "give each as --knob NAME=START:LOW..HIGH" : Knobs.HOW_TO_DECLARE));
        }
        if (ranges.stream().map(KnobContext.Range::name).distinct().count() < ranges.size()) {
            throw new UsageException("a --knob is given twice; keep one");
        }
        return ranges;
    }

    private static KnobContext.Range ofProgram(String text, String command) {
        KnobContext.Range range = parse(text);
        ProgramOptions.requirePlace(range.name(), command);
        return range;
    }

    private static KnobContext.Range ofJava(String text, KnobContext.Range declared) {
        KnobContext.Range range = text.contains("=") ? parse(text) : declared;
        DoubleStream.of(range.low(), range.start(), range.high()).forEach(value -> Knobs.require(declared, value));
        return new KnobContext.Range(range.name(), range.start(), range.low(), range.high(), declared.isWhole());
    }

    private static KnobContext.Range parse(String text) {
        Matcher parts = RANGE.matcher(text);
        if (!parts.matches()) {
            throw new UsageException(
                    "--knob takes NAME=START:LOW..HIGH, such as guards=4:0..12, not '" + Excerpt.of(text) + "'");
        }
        String name = parts.group(1).strip();
        return UsageException.reading(() -> new KnobContext.Range(
                name,
                BotVariant.number(name, parts.group(2)),
                BotVariant.number(name, parts.group(3)),
                BotVariant.number(name, parts.group(4)),
                (parts.group(2) + parts.group(3) + parts.group(4)).matches("[-+\\d\\s]*")));
    }
}
