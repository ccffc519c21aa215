package dev.hexpulse.harness.internal.commands;

import dev.hexpulse.harness.internal.match.BotVariant;
import dev.hexpulse.harness.internal.options.CompetitionOptions;
import dev.hexpulse.harness.internal.options.ProgramOptions;
import dev.hexpulse.harness.internal.results.GameResultsInfo;
import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.harness.internal.terminal.TournamentProgress;
import dev.hexpulse.harness.internal.text.TuningText;
import dev.hexpulse.harness.internal.usage.UsageException;
import dev.hexpulse.harness.internal.usage.Wording;
import dev.hexpulse.harness.internal.viewer.PageFile;
import dev.hexpulse.harness.internal.viewer.TuningPage;
import dev.hexpulse.harness.result.TuningResult;
import dev.hexpulse.harness.run.TuningRunner;
import dev.hexpulse.json.internal.Excerpt;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command {@code tune}. */
@Command(
        name = "tune",
        description = "Searches for the best values of the first bot's knobs. It plays the other bots, or else itself.",
        sortOptions = false)
public final class TuneCommand implements Callable<Integer> {
    private static final int MAX_THREADS = 1_000;
    private static final Pattern RANGE = Pattern.compile("([^=]+)=([^:]+):(.+?)\\.\\.(\\.?[^.].*)");

    @Mixin
    CompetitionOptions options;

    @Option(
            names = "--knob",
            arity = "1..*",
            paramLabel = "NAME=START:LOW..HIGH",
            description = "A knob to search, in whole numbers unless one has a decimal point. For one that the bot"
                    + " declares with Knob, the name is enough. Any other goes where a program's command has {NAME}."
                    + " Default: all that the bot declares.")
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
            description = "Stores each trial, and skips the trials that the file already has.")
    @Nullable
    Path results;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The rounds played at once. Default: one for each core.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--json", description = "Prints the result as one JSON object.")
    boolean json;

    @Option(
            names = "--page",
            paramLabel = "PAGE",
            description = "Writes an HTML file that shows how each value changed.")
    @Nullable
    Path page;

    @Option(
            names = "--write",
            paramLabel = "DIR",
            description = "Makes the new values the defaults in the bot's Java sources in this folder or file, if they"
                    + " are significantly better. Otherwise nothing is written, and the exit status is 1.")
    @Nullable
    Path sources;

    @Spec
    CommandSpec command = CommandSpec.create();

    private final String game;
    private final Terminal terminal;

    /** Makes the command for a contest's own referee. */
    public TuneCommand(CompetitionOptions options, Terminal terminal) {
        this(options, GameResultsInfo.REFEREE, terminal);
    }

    /** Takes the game's part of the command, and the game's name. */
    public TuneCommand(CompetitionOptions options, String game, Terminal terminal) {
        this.options = options;
        this.game = game;
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Exception {
        UsageException.requireRange("--threads", threads, 1, MAX_THREADS);
        try (PageFile file = page == null ? null : PageFile.claim(page)) {
            TuningResult result = terminal.withBotOutputDiverted(() -> setUp().run());
            TuningText text = new TuningText(result, countsWins, programCommands(), results != null);
            if (file != null) {
                terminal.message("see the report: " + file.write(new TuningPage(game, text).html()));
            }
            terminal.result(json ? text.json() : text.words());
            if (sources != null && text.isConfirmed()) {
                result.sourceChanges().forEach(change -> terminal.message("wrote " + change));
                terminal.message(
                        result.sourceChanges().isEmpty()
                                ? "the sources in " + sources + " have these values already"
                                : "build the bot again to play with the new values");
            } else if (sources != null && result.failures().isEmpty()) {
                throw new IOException("nothing was written to " + sources
                        + ", since the final match did not show that the new values are better");
            }
            if (!result.failures().isEmpty()) {
                throw new IOException("the referee failed in "
                        + Wording.count(result.failures().size(), "trial")
                        + ", which the result leaves out"
                        + (sources == null || text.isConfirmed() ? "" : ", and nothing was written")
                        + ". The first: "
                        + result.failures().get(0));
            }
        }
        return 0;
    }

    /** Returns the command of each {@code --bot}. A game without a protocol does not have that flag. */
    private Map<String, String> programCommands() throws Exception {
        OptionSpec flag = command.findOption("--bot");
        return flag == null ? Map.of() : flag.scope().<ProgramOptions>get().commands();
    }

    private TuningRunner setUp() throws IOException {
        UsageException.require(
                !options.names().isEmpty(), "name the bot to tune, and then any opponents; see 'tune --help'");
        TuningRunner tuning = options.competition(teams)
                .tuning()
                .against(options.names().subList(1, options.names().size()))
                .rounds(rounds)
                .firstSeed(firstSeed)
                .threads(threads)
                .listener(new TournamentProgress(terminal, false));
        knobs.forEach(text -> addKnob(tuning, text));
        Optional.ofNullable(check).ifPresent(tuning::checkRounds);
        Optional.ofNullable(results).ifPresent(tuning::results);
        Optional.ofNullable(sources).ifPresent(tuning::writeTo);
        return countsWins ? tuning.byWins() : tuning;
    }

    private static TuningRunner addKnob(TuningRunner tuning, String text) {
        if (!text.contains("=")) {
            return tuning.knob(text);
        }
        Matcher parts = RANGE.matcher(text);
        UsageException.require(
                parts.matches(),
                "--knob takes NAME=START:LOW..HIGH, such as guards=4:0..12, not '" + Excerpt.of(text) + "'");
        String name = parts.group(1).strip();
        return UsageException.reading(() -> tuning.knob(
                name,
                BotVariant.number(name, parts.group(2)),
                BotVariant.number(name, parts.group(3)),
                BotVariant.number(name, parts.group(4)),
                (parts.group(2) + parts.group(3) + parts.group(4)).matches("[-+\\d\\s]*")));
    }
}
