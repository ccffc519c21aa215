package dev.hexpulse.harness.internal.tournament;

import dev.hexpulse.harness.internal.identity.ProgramFiles;
import dev.hexpulse.harness.internal.identity.RefereeVersions;
import dev.hexpulse.harness.internal.match.RefereeException;
import dev.hexpulse.harness.internal.match.RoundRecord;
import dev.hexpulse.harness.internal.oldreferee.OldProtocolProbe;
import dev.hexpulse.harness.internal.process.ChildProcess;
import dev.hexpulse.harness.internal.process.OutputCapture;
import dev.hexpulse.harness.internal.process.ProgramCommand;
import dev.hexpulse.harness.internal.referee.ContestReferee;
import dev.hexpulse.harness.internal.referee.RefereeProfile;
import dev.hexpulse.harness.internal.referee.RefereeRound;
import dev.hexpulse.harness.internal.relay.BotRelays;
import dev.hexpulse.harness.internal.results.TournamentSetup;
import dev.hexpulse.harness.internal.transcript.RefereeKind;
import dev.hexpulse.harness.internal.usage.UsageException;
import dev.hexpulse.harness.result.TeamOutcome;
import dev.hexpulse.json.internal.JsonInput;
import dev.hexpulse.json.internal.JsonOutput;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A referee that is started once for each round, starts the bots itself, and prints the scores. */
final class CommandReferee implements ContestReferee {
    private static final String IS_OLD = "this referee speaks cg-brutaltester's old protocol, which begins with"
            + " ###Start; give its command to --old-referee in place of --referee";

    private final RefereeCommand referee;
    private final Duration timeLimit;
    private final RefereeProfile profile;
    private final List<String> setupWarnings = new ArrayList<>();
    private final Set<String> relayWarnings = new ConcurrentSkipListSet<>();

    // Each holds the warning of the lowest seed, so that the report does not depend on the number of threads.
    private final NavigableMap<Long, String> ignoredSeeds = new ConcurrentSkipListMap<>();
    private final NavigableMap<Long, String> extraNumbers = new ConcurrentSkipListMap<>();

    /** Set once a round has worked, or the referee has been tried with the old protocol. */
    private volatile boolean isProtocolKnown;

    /** Takes the fingerprint of the referee's code. The limit is for a whole round. */
    CommandReferee(RefereeCommand referee, Duration timeLimit) throws IOException {
        this.referee = referee;
        this.timeLimit = timeLimit;
        profile = new RefereeProfile(RefereeKind.PROGRAM, referee.seats(), ProgramFiles.ofReferee(referee.program()));
        if (referee.program().words().stream().noneMatch(word -> word.contains("{seed}"))) {
            setupWarnings.add("The referee's command has no {seed}, so " + NOT_PAIRED);
        }
    }

    @Override
    public RefereeProfile profile() {
        return profile;
    }

    @Override
    public void writeRules(JsonOutput rules) {
        rules.field(TournamentSetup.REFEREE, RefereeVersions.hashOf(profile.code()));
    }

    @Override
    public RoundRecord play(RefereeRound round) throws IOException, InterruptedException {
        List<String> bots =
                round.bots().stream().map(RefereeRound.SeatProgram::command).toList();
        ProgramCommand command = referee.filled(round.seed(), bots);
        try {
            RoundRecord result = RoundRecord.single(
                    round.seed(),
                    "",
                    0,
                    round.transcript().isKept() ? playKept(round, command, bots) : play(round, command, command));
            isProtocolKnown = true;
            return result;
        } catch (RefereeException e) {
            refuseOldProtocol(command);
            throw e;
        }
    }

    /** Such a referee waits for its first line, so without input it only fails, and says nothing of use. */
    private synchronized void refuseOldProtocol(ProgramCommand command) throws IOException, InterruptedException {
        UsageException.require(
                isProtocolKnown || !OldProtocolProbe.speaksIt(command, referee.seats(), timeLimit), IS_OLD);
        isProtocolKnown = true;
    }

    private List<TeamOutcome> playKept(RefereeRound round, ProgramCommand command, List<String> bots)
            throws IOException, InterruptedException {
        try (BotRelays relays = BotRelays.around(bots)) {
            List<TeamOutcome> teams;
            try {
                teams = play(round, command, referee.filled(round.seed(), relays.commands()));
            } catch (RefereeException e) {
                relays.copyTo(round.transcript(), round.names(), List.of());
                throw e;
            }
            relayWarnings.addAll(relays.copyTo(round.transcript(), round.names(), teams));
            return teams;
        }
    }

    /** Messages quote the user's command, and {@code started} is that with the relays in it. */
    private List<TeamOutcome> play(RefereeRound round, ProgramCommand command, ProgramCommand started)
            throws IOException, InterruptedException {
        try (OutputCapture out =
                        new OutputCapture(JsonInput.MAX_BYTES, round.logs().open("out"));
                OutputCapture err = new OutputCapture(0, round.logs().open("err"))) {
            Optional<String> failure = run(started, out, err);
            keepSummary(round, out.head() + (err.tail().isEmpty() ? "" : "\nIts standard error ends: " + err.tail()));
            ChildProcess.requireNotExiting(failure.isPresent());
            out.requireCopied();
            err.requireCopied();
            UsageException.require(out.head().lines().limit(1).noneMatch(OldProtocolProbe::isOldLine), IS_OLD);
            if (failure.isPresent()) {
                throw failure(round, command, failure.get(), out, err);
            }
            try {
                return read(out.head(), round.names(), round.seed());
            } catch (IllegalArgumentException e) {
                throw failure(round, command, String.valueOf(e.getMessage()), out, err);
            }
        }
    }

    /** A referee may print the commands of the bots, which may hold secrets. */
    private static void keepSummary(RefereeRound round, String printed) {
        String summary = printed;
        for (RefereeRound.SeatProgram bot : round.bots()) {
            summary = bot.command().contains(" ") ? summary.replace(bot.command(), bot.name()) : summary;
        }
        round.transcript().finalSummary(summary);
    }

    private List<TeamOutcome> read(String text, List<String> bots, long seed) {
        RefereeOutput output = RefereeOutput.read(text, bots);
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
        return Stream.of(ignoredSeeds.values(), extraNumbers.values(), relayWarnings, setupWarnings)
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
            RefereeRound round, ProgramCommand command, String what, OutputCapture out, OutputCapture err) {
        return round.failure(what + "; its command: " + command
                + (out.tail().isEmpty() ? "" : "; its output ends: " + out.tail())
                + (err.tail().isEmpty() ? "" : "; its standard error ends: " + err.tail()));
    }
}
