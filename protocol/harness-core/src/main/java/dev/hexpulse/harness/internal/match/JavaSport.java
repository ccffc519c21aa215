package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Flags;
import dev.hexpulse.harness.game.Start;
import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.internal.film.Draft;
import dev.hexpulse.harness.internal.film.Opening;
import dev.hexpulse.harness.internal.identity.CodeHash;
import dev.hexpulse.harness.internal.identity.FileHash;
import dev.hexpulse.harness.internal.process.Child;
import dev.hexpulse.harness.internal.process.ProgramBot;
import dev.hexpulse.harness.internal.shield.Frames;
import dev.hexpulse.harness.internal.shield.Watchdog;
import dev.hexpulse.harness.picture.Picture;
import dev.hexpulse.json.internal.Excerpt;
import dev.hexpulse.json.internal.JsonOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
    /** What a program gets on top of its first turn, unless the game has its own rule for that. */
    private static final Duration TIME_TO_START = Duration.ofSeconds(5);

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
    public RoundResult play(Fixture<Strategy<V, A>> fixture) throws IOException, InterruptedException {
        return playOut(fixture).result();
    }

    /** Like {@link #play}, and also returns the game as it ended. */
    public Played<V, A> playOut(Fixture<Strategy<V, A>> fixture) throws IOException, InterruptedException {
        TurnGame<V, A> match =
                start(fixture.seed(), fixture.map(), fixture.teams().size());
        List<String> names = fixture.teams().stream().map(Entrant::name).toList();
        Consumer<String> replay = fixture.audience().replay();
        Filming film = replay == null
                ? null
                : new Filming(replay, new Opening(name(), "seed " + fixture.seed(), names, Picture.NOBODY, "piece"));
        Table<V, A> table = new Table<>(
                match,
                names,
                (seat, team) -> Optional.of(seat(fixture, seat, team, film == null ? null : film.easelOf(team))));
        try (table) {
            if (fixture.thinkTime() == null && fixture.teams().stream().allMatch(Entrant.Coded.class::isInstance)) {
                playOn(match, table, fixture, film, null);
            } else {
                Watchdog.run(watchdog -> playOn(match, table, fixture, film, watchdog));
            }
            if (fixture.teams().stream().anyMatch(Entrant.External.class::isInstance) && Child.isExiting()) {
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
            Table<V, A> table,
            Fixture<Strategy<V, A>> fixture,
            @Nullable Filming film,
            @Nullable Watchdog watchdog)
            throws InterruptedException {
        Audience.Progress progress = fixture.audience().progress();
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

    private RoundFailure failure(long seed, String when, Throwable cause) {
        return new RoundFailure(
                "the referee of " + name() + " failed on seed " + seed + " " + when + ": "
                        + Excerpt.of(cause.toString(), 300) + Frames.innermost(cause.getStackTrace()),
                cause);
    }

    /** Returns the seed of a seat's bot, which has nothing in common with that of the game or of another seat. */
    public static long botSeed(long seed, int seat) {
        return new SplittableRandom(new SplittableRandom(~seed).nextLong() + seat).nextLong();
    }

    private Contestant<V, A> seat(Fixture<Strategy<V, A>> fixture, int seat, int team, @Nullable Consumer<Draft> easel)
            throws IOException {
        Entrant<Strategy<V, A>> entrant = fixture.teams().get(team);
        Duration limit = fixture.thinkTime();
        if (entrant instanceof Entrant.Coded<Strategy<V, A>> coded) {
            return new StrategySeat<>(
                    entrant,
                    () -> coded.bots().apply(botSeed(fixture.seed(), seat)),
                    limit == null ? null : limits(limit, Duration.ZERO),
                    () -> {},
                    easel);
        }
        ProgramBot<V, A> bot = new ProgramBot<>(
                ((Entrant.External<Strategy<V, A>>) entrant).program(),
                Objects.requireNonNull(game.text()),
                fixture.audience().logs().open("seat-" + seat + "-" + entrant.name()),
                easel != null);
        return new StrategySeat<>(
                entrant, () -> bot, limits(limit == null ? thinkTime() : limit, TIME_TO_START), bot, easel);
    }

    private StrategySeat.Limits limits(Duration limit, Duration toStart) {
        Duration first = game.firstThinkTime();
        return new StrategySeat.Limits(
                first == null ? limit.plus(toStart) : Collections.max(List.of(first, limit)), limit);
    }
}
