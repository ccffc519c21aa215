package dev.hexpulse.harness.game;

import dev.hexpulse.gametree.Budget;
import dev.hexpulse.gametree.GameState;
import dev.hexpulse.gametree.MoveResult;
import dev.hexpulse.harness.picture.DebugDraw;
import dev.hexpulse.harness.picture.Picture;
import java.time.Duration;
import java.util.Optional;

/**
 * What a bot learns on a turn besides its view: its seed, and how much it may search. A bot that takes its budget from
 * here searches on a count in tournaments, so that rounds can be repeated, and on the clock in a contest. The bot also
 * gives its reasons to the viewer here. Use a context only during its turn. Do not implement this interface; methods
 * may be added to it.
 *
 * @see BudgetedStrategy
 */
public interface TurnContext {
    /** Returns a context in which a bot does its own number of steps, however long they take. */
    static TurnContext onCount(long seed) {
        return new BasicTurnContext(seed, null);
    }

    /**
     * Returns a context for one turn of a contest, in which a bot searches until the time is up. Its notes go to
     * {@link DebugDraw}, as do those of {@link #onCount}.
     *
     * @param time counted from now. The bot uses all of it, so keep a reserve for sending the answer
     */
    static TurnContext onClock(long seed, Duration time) {
        return new BasicTurnContext(seed, time);
    }

    /**
     * Returns the seed for the bot's random numbers. The harness gives each seat its own, which is the same on every
     * turn and whenever the round is played again. It tells nothing about the game's seed.
     */
    long seed();

    /** Tells whether the bot should search until its time is up, and not for a number of steps. */
    boolean isOnClock();

    /**
     * Returns the time from now, which is negative once it is up. On the clock, the bot may use all of it. On a count
     * it is the time until the bot times out, and is empty if there is no limit.
     */
    Optional<Duration> timeLeft();

    /** Returns the {@link #timeLeft} if the bot is on the clock, and otherwise this number of steps. */
    default Budget budget(long steps) {
        return isOnClock() ? Budget.time(timeLeft().orElseThrow()) : Budget.steps(steps);
    }

    /**
     * Shows a search's speed, best moves and expected line beside the board. If the game {@linkplain Picture#moveCells
     * gives the cells of its moves}, they are also marked on the board. Like {@link #note}, it costs nothing unless a
     * replay is written or the viewer is on.
     *
     * @param state the state that was searched, before any move is played on it
     */
    default <S extends GameState<S>> void explain(MoveResult result, S state) {}

    /**
     * Shows a value's {@code toString} beside the board, as plain text of up to 4,000 characters. It does nothing
     * unless a replay is written or the viewer is on. A seat's first 20 notes of a turn are kept.
     */
    default void note(Object text) {}
}
