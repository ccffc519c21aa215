package dev.hexpulse.harness.internal.tournament;

import dev.hexpulse.harness.internal.identity.Fingerprint;
import dev.hexpulse.harness.internal.identity.ProgramFiles;
import dev.hexpulse.harness.internal.knobs.Dial;
import dev.hexpulse.harness.internal.match.RoundFailure;
import dev.hexpulse.harness.internal.match.Standing;
import dev.hexpulse.harness.internal.match.Variant;
import dev.hexpulse.harness.internal.process.Capture;
import dev.hexpulse.harness.internal.process.Child;
import dev.hexpulse.harness.internal.process.Logs;
import dev.hexpulse.harness.internal.process.Program;
import dev.hexpulse.harness.internal.results.Outcome;
import dev.hexpulse.harness.internal.results.Setup;
import dev.hexpulse.json.internal.JsonInput;
import dev.hexpulse.json.internal.JsonOutput;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** A contest's own referee, which is started once for each round, and starts the bots itself. */
public final class RefereeVenue implements Venue {
    /** What results files call every such game. */
    public static final String GAME = "referee";

    private final RefereeCommand referee;
    private final Map<String, String> commands;
    private final Duration timeLimit;
    private final Logs logs;
    private final WatchedFiles files;
    private final Setup setup;

    /**
     * Takes the fingerprints of the referee and the bots. Their commands are not stored, since they may hold secrets.
     *
     * @param bots their names as entered
     * @param commands that of each name
     * @param timeLimit for a whole round
     */
    public RefereeVenue(
            RefereeCommand referee, List<String> bots, Map<String, String> commands, Duration timeLimit, Logs logs)
            throws IOException {
        this.referee = referee;
        this.commands = commands;
        this.timeLimit = timeLimit;
        this.logs = logs;
        ProgramFiles code = ProgramFiles.ofReferee(referee.program());
        List<ProgramFiles> programs = new ArrayList<>(List.of(code));
        Map<String, Fingerprint> fingerprints = new HashMap<>();
        for (Map.Entry<String, String> bot : commands.entrySet()) {
            ProgramFiles program = ProgramFiles.ofBot(Program.parse(bot.getValue()));
            programs.add(program);
            fingerprints.put(bot.getKey(), new Fingerprint(program.hash(), ""));
        }
        files = new WatchedFiles(programs);
        String rules = JsonOutput.text(
                out -> out.object().field(Setup.REFEREE, code.hash()).end());
        setup = Setup.of(GAME, rules, bots, fingerprints, referee.seats(), List.of(""), Duration.ZERO);
    }

    @Override
    public Setup setup() {
        return setup;
    }

    @Override
    public String sdk() {
        return "none";
    }

    /** Returns the command that plays a round. */
    public Program command(long seed, List<String> bots) {
        return referee.filled(seed, bots.stream().map(commands::get).toList());
    }

    @Override
    public List<Dial.Range> knobs(String bot) {
        return List.of();
    }

    @Override
    public Optional<String> command(String bot) {
        return Optional.ofNullable(commands.get(bot));
    }

    @Override
    public List<Standing> play(Outcome.Key round, List<Variant> lineUp) throws IOException, InterruptedException {
        List<String> bots = lineUp.stream().map(Variant::bot).toList();
        Program command = referee.filled(
                round.seed(),
                lineUp.stream()
                        .map(team -> team.fill(command(team.bot()).orElseThrow()))
                        .toList());
        String log = "seed-" + round.seed() + "-round-" + round.rotation();
        try (Capture out = new Capture(JsonInput.MAX_BYTES, logs.open(log + "-out"));
                Capture err = new Capture(0, logs.open(log + "-err"))) {
            Optional<String> failure = run(command, out, err);
            if (Child.isExiting()) {
                throw new InterruptedException("the referee was ended with the JVM");
            }
            out.requireCopied();
            err.requireCopied();
            files.requireUnchanged(round.seed());
            if (failure.isPresent()) {
                throw failure(round, command, failure.get(), out, err);
            }
            try {
                return RefereeOutput.read(out.head(), bots);
            } catch (IllegalArgumentException e) {
                throw failure(round, command, String.valueOf(e.getMessage()), out, err);
            }
        }
    }

    private Optional<String> run(Program command, Capture out, Capture err) throws IOException, InterruptedException {
        try (Child child = Child.start(command, Map.of())) {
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

    private static RoundFailure failure(Outcome.Key round, Program command, String what, Capture out, Capture err) {
        return new RoundFailure(
                "on seed " + round.seed() + " the referee " + what + "; its command: " + command
                        + (out.tail().isEmpty() ? "" : "; its output ends: " + out.tail())
                        + (err.tail().isEmpty() ? "" : "; its standard error ends: " + err.tail()),
                null);
    }

    @Override
    public Optional<String> obstacle(int threads) {
        return files.change();
    }
}
