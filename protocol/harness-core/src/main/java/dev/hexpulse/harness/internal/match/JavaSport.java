package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Flags;
import dev.hexpulse.harness.game.Start;
import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.internal.identity.CodeHash;
import dev.hexpulse.harness.internal.identity.FileHash;
import dev.hexpulse.harness.internal.invocation.StackFrames;
import dev.hexpulse.harness.internal.invocation.Watchdog;
import dev.hexpulse.harness.internal.process.ChildProcess;
import dev.hexpulse.harness.internal.transcript.TranscriptWriter;
import dev.hexpulse.json.internal.Excerpt;
import dev.hexpulse.json.internal.JsonOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A user's game, with its flags set.
 *
 * @param <V> what a seat sees
 * @param <A> what it answers
 */
public record JavaSport<V, A>(GameSpec<V, A> game, Flags flags) implements Sport<Strategy<V, A>> {

    private static final System.Logger LOG = System.getLogger("dev.hexpulse.harness");

    /**
     * A round that has ended.
     *
     * @param <V> what a seat sees
     * @param <A> what it answers
     */
    public record Played<V, A>(TurnGame<V, A> game, RoundResult result) {}

    @Override
    public String name() {
        return game.name();
    }

    @Override
    public String rules() throws IOException {
        Map<String, String> values = new LinkedHashMap<>();
        for (Flag<?> flag : game.flags()) {
            Object value = flags.get(flag);
            // Only what a file holds matters, since it may lie elsewhere on each machine.
            values.put(
                    flag.name(),
                    value instanceof Optional<?> file
                            ? (file.isEmpty() ? "" : FileHash.of((Path) file.get()))
                            : value.toString());
        }
        values.put("referee", CodeHash.ofOwnCode(referee()));
        return JsonOutput.text(out -> {
            values.forEach(out.object()::field);
            out.end();
        });
    }

    @Override
    public String sdk() {
        return CodeHash.ofSdk(game.starter().getClass());
    }

    /** Returns the class of the game's matches. */
    public Class<?> referee() throws IOException {
        return start(1, game.maps().get(0), game.teams().usual()).getClass();
    }

    @Override
    public Duration thinkTime() {
        return game.thinkTime();
    }

    /** Sets up a round, without any bots. */
    public TurnGame<V, A> start(long seed, String map, int teams) throws IOException {
        try {
            return game.starter()
                    .start(Start.of(seed).withMap(map).withTeams(teams).withFlags(flags));
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            throw failure(seed, "as it started", e);
        }
    }

    @Override
    public RoundResult play(MatchConfig<Strategy<V, A>> fixture) throws IOException, InterruptedException {
        return playOut(fixture, line -> LOG.log(System.Logger.Level.INFO, line), null)
                .result();
    }

    /**
     * Like {@link #play}, and also returns the game as it ended.
     *
     * @param announcer is told where outside bots should connect
     * @param transcript takes what the first team sees and answers
     */
    public Played<V, A> playOut(
            MatchConfig<Strategy<V, A>> fixture,
            Consumer<String> announcer,
            @Nullable TranscriptWriter<V, A> transcript)
            throws IOException, InterruptedException {
        TurnGame<V, A> match =
                start(fixture.seed(), fixture.map(), fixture.teams().size());
        List<String> names = fixture.teams().stream().map(Participant::name).toList();
        Consumer<String> replay = fixture.audience().replay();
        MatchFilmer film = replay == null ? null : new MatchFilmer(replay, name(), "seed " + fixture.seed(), names);
        SeatFactory<V, A> seater = new SeatFactory<>(game, fixture, film, announcer);
        MatchLoop<V, A> table = new MatchLoop<>(match, names, seater);
        if (transcript != null) {
            table.watchWith(seater.transcribing(match, transcript));
        }
        try (table) {
            if (fixture.thinkTime() == null && fixture.teams().stream().allMatch(Participant.Coded.class::isInstance)) {
                playOn(match, table, fixture, film, null);
            } else {
                Watchdog.run(watchdog -> playOn(match, table, fixture, film, watchdog));
            }
            if (fixture.teams().stream().anyMatch(Participant.External.class::isInstance) && ChildProcess.isExiting()) {
                throw new InterruptedException("the bots were ended with the JVM");
            }
            return new Played<>(match, new RoundResult(fixture.seed(), table.turns(), table.standings()));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            throw failure(fixture.seed(), "on turn " + (table.turns() + 1), e);
        }
    }

    private void playOn(
            TurnGame<V, A> match,
            MatchLoop<V, A> table,
            MatchConfig<Strategy<V, A>> fixture,
            @Nullable MatchFilmer film,
            @Nullable Watchdog watchdog)
            throws InterruptedException {
        MatchListeners.Progress progress = fixture.audience().progress();
        while (!match.isOver()) {
            Actions<A> actions = table.ask(watchdog);
            if (film != null) {
                film.shoot(match, table.turns() + 1);
            }
            table.step(actions);
            if (progress != null) {
                progress.played(
                        table.turns(),
                        0,
                        IntStream.range(0, fixture.teams().size())
                                .mapToLong(match::score)
                                .max()
                                .orElse(0));
            }
        }
        if (film != null) {
            film.shoot(match, table.turns() + 1);
        }
    }

    private RefereeException failure(long seed, String when, Throwable cause) {
        return new RefereeException(
                "the referee of " + name() + " failed on seed " + seed + " " + when + ": "
                        + Excerpt.of(cause.toString(), 300) + StackFrames.innermost(cause.getStackTrace()),
                cause);
    }

    /** Returns the seed of a seat's bot, which has nothing in common with that of the game or of another seat. */
    public static long botSeed(long seed, int seat) {
        return new SplittableRandom(new SplittableRandom(~seed).nextLong() + seat).nextLong();
    }
}
