package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.harness.game.ReplayWriter;
import dev.hexpulse.harness.game.Start;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.internal.invocation.BotFailure;
import dev.hexpulse.harness.internal.invocation.StderrTee;
import dev.hexpulse.harness.internal.invocation.Watchdog;
import dev.hexpulse.harness.internal.process.ChildProcess;
import dev.hexpulse.harness.internal.transcript.RefereeKind;
import dev.hexpulse.harness.internal.transcript.TranscriptHeader;
import dev.hexpulse.harness.internal.transcript.TranscriptWriter;
import dev.hexpulse.harness.internal.usage.UnsuitableBotException;
import dev.hexpulse.harness.picture.FilmWriter;
import dev.hexpulse.harness.result.TeamOutcome;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Plays one round of a game in Java from its start to its end, with its film and its transcript.
 *
 * @param <B> the interface that the bots implement
 * @param <V> what a seat sees
 * @param <A> what it answers
 */
public final class InProcessMatch<B, V, A> {
    private final GameSpec<B, V, A> spec;
    private final MatchConfig<B> config;
    private final TurnGame<V, A> game;
    private final @Nullable MatchFilmer film;
    private final MatchLoop<V, A> loop;

    private InProcessMatch(GameSpec<B, V, A> spec, MatchConfig<B> config) throws IOException {
        this.spec = spec;
        this.config = config;
        List<String> names = config.teams().stream().map(Participant::name).toList();
        game = spec.start(Start.of(config.seed())
                .withMap(config.map())
                .withTeams(names.size())
                .withFlags(config.flags()));
        Consumer<String> replay = replayLines();
        if (replay != null && game instanceof ReplayWriter ownFormat) {
            ownFormat.writeReplayTo(replay, names);
        }
        film = replay == null || game instanceof ReplayWriter
                ? null
                : new MatchFilmer(
                        FilmWriter.to(replay, spec.name(), "seed " + config.seed(), names),
                        names.size(),
                        this::warnOfDrawing);
        loop = new MatchLoop<>(game, names, new SeatFactory<>(spec, config, game, film));
        loop.numberTurnsFrom(spec.firstTurn());
    }

    /**
     * Plays a round, and ends the programs that it started.
     *
     * @throws RefereeException if the referee failed; other rounds may still work
     * @throws IOException if no round can work
     */
    public static <B, V, A> RoundRecord play(GameSpec<B, V, A> spec, MatchConfig<B> config)
            throws IOException, InterruptedException {
        TranscriptWriter transcript = config.listeners().transcript();
        GameSpec.Protocols<V, A> protocols = spec.protocols();
        transcript.begin(new TranscriptHeader(
                spec.name(),
                RefereeKind.JAVA,
                config.seed(),
                config.map(),
                config.teams().stream().map(Participant::name).toList(),
                protocols.notation() != null,
                protocols.notation() != null || protocols.text() != null));
        if (protocols.text() == null || protocols.host() != null) {
            transcript.ignoreOutputLimits();
        }
        StderrTee tee = transcript.isKept() ? StderrTee.open() : null;
        try (tee) {
            return new InProcessMatch<>(spec, config).playToEnd();
        }
    }

    /** Returns what takes the lines of the replay, or null if neither the user nor the transcript wants them. */
    private @Nullable Consumer<String> replayLines() {
        Consumer<String> wanted = config.listeners().replay();
        TranscriptWriter transcript = config.listeners().transcript();
        if (!transcript.wantsFilm()) {
            return wanted;
        }
        Consumer<String> kept = game instanceof ReplayWriter ? transcript::replay : transcript::film;
        return wanted == null ? kept : wanted.andThen(kept);
    }

    private RoundRecord playToEnd() throws IOException, InterruptedException {
        boolean hasPrograms = config.teams().stream().anyMatch(Participant.External.class::isInstance);
        try (loop) {
            config.listeners().afterTurn().accept(game, lastTurn());
            if (hasPrograms || (config.thinkTime() != null && spec.adapter() == null)) {
                Watchdog.run(this::playRemainingTurns);
            } else {
                playRemainingTurns(null);
            }
            List<TeamOutcome> teams = loop.standings();
            if (hasPrograms) {
                ChildProcess.requireNotExiting(IntStream.range(0, teams.size())
                        .anyMatch(team -> config.teams().get(team) instanceof Participant.External
                                && teams.get(team).crashes() > 0));
            }
            return RoundRecord.single(config.seed(), config.map(), lastTurn(), teams);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (UnsuitableBotException e) {
            throw e;
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            throw RefereeException.of(spec.name(), config.seed(), "on turn " + (lastTurn() + 1), e);
        }
    }

    private void playRemainingTurns(@Nullable Watchdog watchdog) throws InterruptedException {
        while (!game.isOver()) {
            Actions<A> actions = loop.ask(watchdog);
            drawTurn();
            loop.step(actions);
            config.listeners().afterTurn().accept(game, lastTurn());
        }
        drawTurn();
    }

    /** A tournament that only keeps its rounds would give the same warning for each of them. */
    private void warnOfDrawing(String warning) {
        if (config.listeners().replay() != null) {
            System.getLogger("dev.hexpulse.harness").log(System.Logger.Level.WARNING, warning);
        }
    }

    private void drawTurn() {
        if (film == null) {
            return;
        }
        try {
            film.drawTurn(game, lastTurn() + 1);
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            if (config.listeners().replay() != null) {
                throw e;
            }
            // Only the transcript wants the film, and keeping a round must not change its result.
            config.listeners()
                    .transcript()
                    .summary(lastTurn() + 1, "While it drew, the game " + BotFailure.describe(e));
        }
    }

    private int lastTurn() {
        return spec.firstTurn() - 1 + loop.turns();
    }
}
