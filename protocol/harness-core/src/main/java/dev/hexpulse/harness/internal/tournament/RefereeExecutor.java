package dev.hexpulse.harness.internal.tournament;

import dev.hexpulse.harness.internal.identity.Fingerprint;
import dev.hexpulse.harness.internal.identity.ProgramFiles;
import dev.hexpulse.harness.internal.identity.RefereeVersions;
import dev.hexpulse.harness.internal.match.BotVariant;
import dev.hexpulse.harness.internal.match.RefereeException;
import dev.hexpulse.harness.internal.match.RoundRecord;
import dev.hexpulse.harness.internal.process.ChildProcess;
import dev.hexpulse.harness.internal.process.OutputCapture;
import dev.hexpulse.harness.internal.process.ProgramCommand;
import dev.hexpulse.harness.internal.process.ProgramLogs;
import dev.hexpulse.harness.internal.results.GameResultsInfo;
import dev.hexpulse.harness.internal.results.TournamentSetup;
import dev.hexpulse.harness.internal.transcript.TranscriptWriter;
import dev.hexpulse.harness.result.TeamOutcome;
import dev.hexpulse.json.internal.Excerpt;
import dev.hexpulse.json.internal.JsonInput;
import dev.hexpulse.json.internal.JsonOutput;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Plays rounds on a contest's own referee. That is started once for each round, and starts the bots itself. */
public final class RefereeExecutor implements MatchExecutor {
    private static final String NOT_PAIRED =
            "the rounds are not paired: the bots do not swap seats on the same map, and no round can be played again.";

    private final RefereeCommand referee;
    private final Map<String, String> commands;
    private final Duration timeLimit;
    private final ProgramLogs logs;
    private final WatchedFiles files;
    private final TournamentSetup setup;
    private final List<String> setupWarnings = new ArrayList<>();

    // Each holds the warning of the lowest seed, so that the report does not depend on the number of threads.
    private final NavigableMap<Long, String> ignoredSeeds = new ConcurrentSkipListMap<>();
    private final NavigableMap<Long, String> extraNumbers = new ConcurrentSkipListMap<>();

    /**
     * Takes the fingerprints of the referee and the bots. Their commands are not stored, since they may hold secrets.
     *
     * @param bots their names as entered
     * @param commands that of each name
     * @param timeLimit for a whole round
     */
    public RefereeExecutor(
            RefereeCommand referee,
            List<String> bots,
            Map<String, String> commands,
            Duration timeLimit,
            ProgramLogs logs)
            throws IOException {
        this.referee = referee;
        this.commands = commands;
        this.timeLimit = timeLimit;
        this.logs = logs;
        ProgramFiles code = ProgramFiles.ofReferee(referee.program());
        List<ProgramFiles> programs = new ArrayList<>(List.of(code));
        Map<String, Fingerprint> fingerprints = new HashMap<>();
        for (Map.Entry<String, String> bot : commands.entrySet()) {
            ProgramFiles program = ProgramFiles.ofBot(ProgramCommand.parse(bot.getValue()));
            programs.add(program);
            fingerprints.put(bot.getKey(), program.fingerprint());
            program.warning("the bot " + Excerpt.of(bot.getKey())).ifPresent(setupWarnings::add);
        }
        code.warning("the referee").ifPresent(setupWarnings::add);
        if (referee.program().words().stream().noneMatch(word -> word.contains("{seed}"))) {
            setupWarnings.add("The referee's command has no {seed}, so " + NOT_PAIRED);
        }
        files = new WatchedFiles(programs);
        String rules = JsonOutput.text(out -> out.object()
                .field(TournamentSetup.REFEREE, RefereeVersions.hashOf(code))
                .end());
        setup = TournamentSetup.of(
                GameResultsInfo.REFEREE, rules, bots, fingerprints, referee.seats(), List.of(""), Duration.ZERO);
    }

    @Override
    public TournamentSetup setup() {
        return setup;
    }

    @Override
    public String sdk() {
        return "none";
    }

    @Override
    public List<TeamOutcome> play(RoundRecord.Key round, List<BotVariant> lineUp, TranscriptWriter transcript)
            throws IOException, InterruptedException {
        List<String> bots = lineUp.stream().map(BotVariant::bot).toList();
        ProgramCommand command = referee.filled(
                round.seed(),
                lineUp.stream()
                        .map(team -> team.fill(Objects.requireNonNull(commands.get(team.bot()))))
                        .toList());
        String log = "seed-" + round.seed() + "-round-" + round.rotation();
        try (OutputCapture out = new OutputCapture(JsonInput.MAX_BYTES, logs.open(log + "-out"));
                OutputCapture err = new OutputCapture(0, logs.open(log + "-err"))) {
            Optional<String> failure = run(command, out, err);
            ChildProcess.requireNotExiting(failure.isPresent());
            out.requireCopied();
            err.requireCopied();
            files.requireUnchanged(round.seed());
            if (failure.isPresent()) {
                throw failure(round, command, failure.get(), out, err);
            }
            try {
                return read(out.head(), bots, round.seed());
            } catch (IllegalArgumentException e) {
                ChildProcess.requireNotExiting(true);
                throw failure(round, command, String.valueOf(e.getMessage()), out, err);
            }
        }
    }

    private List<TeamOutcome> read(String text, List<String> bots, long seed) throws InterruptedException {
        RefereeOutput output = RefereeOutput.read(text, bots);
        ChildProcess.requireNotExiting(output.teams().stream().anyMatch(team -> team.crashes() > 0));
        RefereeOutput.otherSeed(text, seed)
                .ifPresent(other -> keepLowest(
                        ignoredSeeds,
                        seed,
                        "The referee printed seed=" + other + " when it was given the seed " + seed
                                + ". Check how its command passes {seed}. If it ignores the seed, " + NOT_PAIRED));
        if (output.extraNumbers() > 0) {
            keepLowest(
                    extraNumbers,
                    seed,
                    "On seed " + seed + " the referee printed more numbers than there are seats."
                            + " The first were taken as the scores.");
        }
        return output.teams();
    }

    private static synchronized void keepLowest(NavigableMap<Long, String> warnings, long seed, String warning) {
        warnings.putIfAbsent(seed, warning);
        if (warnings.size() > 1) {
            warnings.pollLastEntry();
        }
    }

    @Override
    public List<String> warnings() {
        return Stream.of(ignoredSeeds.values(), extraNumbers.values(), setupWarnings)
                .flatMap(Collection::stream)
                .toList();
    }

    private Optional<String> run(ProgramCommand command, OutputCapture out, OutputCapture err)
            throws IOException, InterruptedException {
        try (ChildProcess child = ChildProcess.start(command, Map.of())) {
            Process process = child.process();
            process.getOutputStream().close();
            child.copy(process.getInputStream(), out);
            child.copy(process.getErrorStream(), err);
            if (!process.waitFor(timeLimit.toNanos(), TimeUnit.NANOSECONDS)) {
                return Optional.of("had not ended after " + timeLimit.toMillis() + " ms (--round-ms allows more)");
            }
            return process.exitValue() == 0
                    ? Optional.empty()
                    : Optional.of("ended with status " + process.exitValue());
        }
    }

    private static RefereeException failure(
            RoundRecord.Key round, ProgramCommand command, String what, OutputCapture out, OutputCapture err) {
        return new RefereeException(
                "on seed " + round.seed() + " the referee " + what + "; its command: " + command
                        + (out.tail().isEmpty() ? "" : "; its output ends: " + out.tail())
                        + (err.tail().isEmpty() ? "" : "; its standard error ends: " + err.tail()),
                null);
    }

    @Override
    public Optional<String> reasonToStop(int threads) {
        return files.change();
    }
}
