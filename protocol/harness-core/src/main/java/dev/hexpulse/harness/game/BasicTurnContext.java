package dev.hexpulse.harness.game;

import dev.hexpulse.gametree.GameState;
import dev.hexpulse.gametree.MoveResult;
import dev.hexpulse.harness.picture.DebugDraw;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A {@link TurnContext} outside the harness. It is small, since bundled bots carry it. */
final class BasicTurnContext implements TurnContext {
    private final long start = System.nanoTime();
    private final long seed;
    private final @Nullable Duration time;

    /** Takes no time if the bot is on a count. */
    BasicTurnContext(long seed, @Nullable Duration time) {
        this.seed = seed;
        this.time = time;
    }

    @Override
    public long seed() {
        return seed;
    }

    @Override
    public boolean isOnClock() {
        return time != null;
    }

    @Override
    public Optional<Duration> timeLeft() {
        return time == null ? Optional.empty() : Optional.of(time.minusNanos(System.nanoTime() - start));
    }

    @Override
    public <S extends GameState<S>> void explain(MoveResult result, S state) {
        DebugDraw.explain(result, state);
    }

    @Override
    public void note(Object text) {
        DebugDraw.note(text);
    }
}
