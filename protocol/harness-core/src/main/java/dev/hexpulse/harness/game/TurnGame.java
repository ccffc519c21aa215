package dev.hexpulse.harness.game;

import dev.hexpulse.harness.picture.Canvas;
import java.util.function.ObjLongConsumer;

/**
 * The referee of one match. Until it {@linkplain #isOver is over}, the harness shows each seat that
 * {@linkplain #isAsked is asked} its {@link #view}, and hands their answers to {@link #step} together.
 *
 * <p>A seat is one instance of a bot, and a team is what gets a score. Unless {@link #team} says otherwise, they are
 * the same. Both count from 0. Calls never overlap, though they may come from different threads.
 *
 * @param <V> what a seat sees
 * @param <A> what it answers
 */
public interface TurnGame<V, A> {
    /** Counts the seats so far. The number may grow during a match, and each new seat gets a fresh bot. */
    int seats();

    /** Tells whether the match has ended. It must end even if no bot ever answers. */
    boolean isOver();

    /** Returns what a seat may know now. It should not change later, since a bot that timed out may still read it. */
    V view(int seat);

    /**
     * Plays one turn. A bot that threw an exception or timed out has no action, and the game decides what that costs
     * it. The game must also handle an illegal action: if this method throws, the referee has failed, and the round
     * does not count.
     */
    void step(Actions<A> actions);

    /** Returns a team's score so far. More is better. */
    long score(int team);

    /** Tells whether a seat acts on this turn. All do by default; a game of alternating turns asks one. */
    default boolean isAsked(int seat) {
        return true;
    }

    /** Tells whether a seat has dropped out for good. It is not asked again, and its program is ended. */
    default boolean hasLeft(int seat) {
        return false;
    }

    /** Returns the team that a seat plays for, which never changes. All seats of a team get the same kind of bot. */
    default int team(int seat) {
        return seat;
    }

    /**
     * Ranks two teams, with a result above 0 if the first did better. Override it for tie-breaks, or for knock-outs.
     */
    default int compare(int team, int other) {
        return Long.compare(score(team), score(other));
    }

    /**
     * Names further numbers about a team's match, such as {@code figures.accept("unitsLost", lost[team])}. Results list
     * them, and tournaments give their means.
     */
    default void figures(int team, ObjLongConsumer<String> figures) {}

    /**
     * Draws the whole state, without fog, before each turn and once at the end. It is called only when a replay is
     * written or the viewer is on, and must not change the game. The harness adds a chart of the scores.
     */
    default void draw(Canvas canvas) {}
}
