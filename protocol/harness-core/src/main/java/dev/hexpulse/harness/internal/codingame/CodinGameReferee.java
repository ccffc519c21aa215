package dev.hexpulse.harness.internal.codingame;

import dev.hexpulse.harness.internal.codingame.worker.EngineWorker;
import dev.hexpulse.harness.internal.identity.ProgramFiles;
import dev.hexpulse.harness.internal.match.RoundRecord;
import dev.hexpulse.harness.internal.process.ProgramCommand;
import dev.hexpulse.harness.internal.referee.ContestReferee;
import dev.hexpulse.harness.internal.referee.OutputLimits;
import dev.hexpulse.harness.internal.referee.PipedProgram;
import dev.hexpulse.harness.internal.referee.RefereeChannel;
import dev.hexpulse.harness.internal.referee.RefereeProfile;
import dev.hexpulse.harness.internal.referee.RefereeRound;
import dev.hexpulse.harness.internal.referee.RefereeTimes;
import dev.hexpulse.harness.internal.referee.RelayedSeats;
import dev.hexpulse.harness.internal.results.TournamentSetup;
import dev.hexpulse.harness.internal.transcript.OutputExcess;
import dev.hexpulse.harness.internal.transcript.RefereeKind;
import dev.hexpulse.json.internal.JsonOutput;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A game on CodinGame's engine. It runs in JVMs of its own, which are kept for further rounds. */
public final class CodinGameReferee implements ContestReferee {
    /** What the engine's runner takes from a bot in one turn. */
    private static final OutputLimits LIMITS = new OutputLimits(OutputExcess.ANSWER_BYTES, OutputExcess.STDERR_BYTES);

    /** Guice may keep the classes of old rounds in memory, so a JVM is replaced after so many. */
    private static final int ROUNDS_OF_A_JVM = 500;

    private static final List<String> JVM_OPTIONS = List.of(
            // Guice 4 defines classes by reflection.
            "--add-opens=java.base/java.lang=ALL-UNNAMED",
            // A game's code lives for one round, which is too short for the optimizing compiler to pay.
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "-XX:+DisplayVMOutputToStderr",
            "-XX:+ExitOnOutOfMemoryError",
            "-Dfile.encoding=UTF-8",
            "-Dguice_include_stack_traces=OFF",
            // Log4j is slow to start, and the version in older engines runs code that a logged text names.
            "-Dorg.apache.commons.logging.LogFactory=org.apache.commons.logging.impl.LogFactoryImpl",
            "-Dorg.apache.commons.logging.Log=org.apache.commons.logging.impl.SimpleLog",
            "-Dorg.apache.commons.logging.simplelog.defaultlog=warn",
            "-Dlog4j2.formatMsgNoLookups=true",
            "-Dgame.mode=multi");

    private record Jvm(PipedProgram process, int roundsPlayed) {}

    private final int league;
    private final RefereeTimes times;
    private final RefereeProfile profile;
    private final ProgramCommand command;
    private final Deque<Jvm> idle = new ArrayDeque<>();
    private boolean isClosed;

    /** Takes the fingerprint of the game's code. It starts no JVM yet. */
    public CodinGameReferee(GameFiles game, int league, int seats, RefereeTimes times) throws IOException {
        this.league = league;
        this.times = times;
        profile = new RefereeProfile(RefereeKind.CODINGAME, seats, ProgramFiles.ofClassPath(game.classPath()));
        List<String> words = new ArrayList<>();
        words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        words.addAll(JVM_OPTIONS);
        words.addAll(List.of(
                "-Dleague.level=" + league,
                "-cp",
                Stream.concat(game.classPath().stream(), Stream.of(ownCode()))
                        .map(Path::toString)
                        .collect(Collectors.joining(File.pathSeparator)),
                EngineWorker.class.getName()));
        command = new ProgramCommand(List.copyOf(words));
    }

    private static Path ownCode() throws IOException {
        try {
            return Path.of(EngineWorker.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException | RuntimeException e) {
            throw new IOException("Hexpulse cannot find its own jar; run it from a plain jar or folder", e);
        }
    }

    @Override
    public RefereeProfile profile() {
        return profile;
    }

    @Override
    public void writeRules(JsonOutput rules) {
        times.writeTo(rules.field(TournamentSetup.REFEREE, profile.code().contentHash())
                .field("league", league));
    }

    @Override
    public RoundRecord play(RefereeRound round) throws IOException, InterruptedException {
        Jvm jvm = take();
        boolean isReusable = false;
        try (RelayedSeats bots = new RelayedSeats(round, LIMITS);
                RefereeChannel channel =
                        new RefereeChannel(jvm.process(), round, bots, times.stretched(times.round()), errors -> {})) {
            EngineRound game = new EngineRound(round, channel, bots, times);
            RoundRecord result = game.play();
            isReusable = game.canPlayAgain() && jvm.roundsPlayed() + 1 < ROUNDS_OF_A_JVM;
            return result;
        } finally {
            if (!isReusable || !keep(new Jvm(jvm.process(), jvm.roundsPlayed() + 1))) {
                jvm.process().close();
            }
        }
    }

    private Jvm take() throws IOException {
        synchronized (this) {
            if (!idle.isEmpty()) {
                return idle.pop();
            }
        }
        return new Jvm(new PipedProgram(command, Map.of()), 0);
    }

    private synchronized boolean keep(Jvm jvm) {
        return !isClosed && idle.offerFirst(jvm);
    }

    @Override
    public List<String> warnings() {
        return List.of();
    }

    @Override
    public synchronized void close() {
        isClosed = true;
        idle.forEach(jvm -> jvm.process().close());
        idle.clear();
    }
}
