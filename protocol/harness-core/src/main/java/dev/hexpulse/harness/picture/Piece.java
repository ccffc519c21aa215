package dev.hexpulse.harness.picture;

import java.util.List;

/**
 * The details of a piece on one turn. Each method returns this piece, and a path is cut at 10,000 cells. Do not
 * implement this interface; methods may be added to it.
 *
 * @param <C> the game's type for a cell
 */
public interface Piece<C> {
    /** Sets its health. The viewer shows a bar while the health is below {@code full}, and a cross at 0. */
    Piece<C> health(int health, int full);

    /** Shows a small item beside the piece, unless the amount is 0. */
    Piece<C> carries(Look look, long amount);

    /** Adds a row to the inspector, the panel that describes the selected piece. */
    Piece<C> fact(String name, Object value);

    /**
     * Sets the cells that it has entered since the last turn, in order, ending with its current cell. Without this, the
     * viewer shows a move as one step.
     */
    Piece<C> walked(List<? extends C> cells);

    /**
     * Sets the cells that it is ordered to enter next. The inspector compares them with the cells that it then walks,
     * and shows any event of the kind {@code blocked}.
     */
    Piece<C> ordered(List<? extends C> cells);

    /** Sets the other cells that it covers, such as a snake's body, starting next to the head. */
    Piece<C> body(List<? extends C> cells);

    /**
     * Lets its team see all cells within this radius of each cell that it has walked. A radius over 200 counts as 200.
     * This makes a smaller film than {@link Picture#sees}.
     */
    Piece<C> sight(int radius);

    /**
     * Adds something that has happened to it since the last turn to the list of events. The text is shown after the
     * look's name, so write it like {@code takes 3 damage}.
     */
    Piece<C> event(String kind, String text);

    /** Like {@link #event(String, String)}, and draws a ring around another cell, such as the one that it attacked. */
    Piece<C> event(String kind, String text, C cell);
}
