package dev.hexpulse.harness.picture;

import java.util.List;

/**
 * The details of a piece on one turn. Each method returns this piece, and a path is cut at 10,000 cells. It is not for
 * implementing.
 *
 * @param <C> the game's type for a cell
 */
public interface Piece<C> {
    /** Gives it a bar while it is wounded, and makes it a cross at 0. */
    Piece<C> health(int health, int full);

    /** Shows an item at its shoulder, unless the amount is 0. */
    Piece<C> carries(Look look, long amount);

    /** Adds a row to the inspector. */
    Piece<C> fact(String name, Object value);

    /**
     * Gives the cells that it has entered since the last turn, up to its own. Without this, a change of cell is one
     * step.
     */
    Piece<C> walked(List<? extends C> cells);

    /**
     * Gives the cells that it is told to enter next. The inspector sets them against its next walk and any event of the
     * kind {@code blocked}.
     */
    Piece<C> ordered(List<? extends C> cells);

    /** Gives the further cells that it covers, from the head on, as for a snake. */
    Piece<C> body(List<? extends C> cells);

    /**
     * Lets its team see all within a distance of up to 200 from each cell of its walk. That takes less room than
     * {@link Picture#sees}.
     */
    Piece<C> sight(int radius);

    /** Lists something that has happened to it since the last turn, in words that follow its look's name. */
    Piece<C> event(String kind, String text);

    /** Like {@link #event(String, String)}, and rings another cell, such as the one that it struck. */
    Piece<C> event(String kind, String text, C cell);
}
