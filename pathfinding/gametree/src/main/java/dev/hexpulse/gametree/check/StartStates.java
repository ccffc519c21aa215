package dev.hexpulse.gametree.check;

import dev.hexpulse.gametree.GameState;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Makes the start state of a seed, and learns whether the game has more than one player. */
final class StartStates<S extends GameState<S>> {
    private final LongFunction<S> startOfSeed;
    private @Nullable S latest;
    private boolean secondPlayerSeen;

    StartStates(LongFunction<S> startOfSeed) {
        this.startOfSeed = startOfSeed;
    }

    TrackedState<S> start(long seed) {
        S state = startOfSeed.apply(seed);
        if (state == null || ObjectFields.isSameObject(state, latest)) {
            throw new IllegalArgumentException("startOfSeed must make a new state on each call, but returned "
                    + (state == null ? "null" : "the same object twice"));
        }
        latest = state;
        return new TrackedState<>(this, seed, state, MovePath.EMPTY);
    }

    void notePlayerToMove(int player) {
        secondPlayerSeen |= player > 0;
    }

    /** A game for one player may keep the default of 2 players, and need not have a result for the second. */
    int playersWithResult(int players) {
        return players == 2 && !secondPlayerSeen ? 1 : players;
    }
}
