package dev.hexpulse.harness.picture;

import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Draws what the viewer shows for one turn. Draw everything again on each turn; the film stores only what has changed.
 * Ground is the exception: it stays until you draw other ground on that cell. Teams count from 0, and a coordinate
 * beyond +/-1,000,000 throws {@link IllegalArgumentException}. Texts are cut at 400 characters. Do not implement this
 * interface; methods may be added to it.
 *
 * @param <C> the game's type for a cell
 */
public interface Picture<C> {
    /** Pass this as the team of something that belongs to no team. */
    int NOBODY = -1;

    /** Fills a cell with a look's colour, and draws the lines of the look's glyph on it. */
    void ground(C cell, Look look);

    /** Like {@link #ground(Object, Look)}, for a base or other ground that a team owns. */
    void ground(C cell, Look look, int team);

    /** Puts an item on a cell. In a team's view, a cell under fog shows the items that the team last saw there. */
    void item(C cell, Look look);

    /** Like {@link #item(Object, Look)}, for a pile with a number on it. Nothing is drawn if the amount is 0. */
    void item(C cell, Look look, long amount);

    /** Writes a number on a cell. Each name gets its own row on the cell, and its own colour in the legend. */
    void number(C cell, String name, long value);

    /** Like {@link #number(Object, String, long)}, with a team's badge in front of the number. */
    void number(C cell, String name, long value, int team);

    /**
     * Draws a piece, such as a unit, which the user can follow and inspect. It has its look's glyph, and its team's
     * colour and number. Add details through the result.
     *
     * @param id any value that stays equal from turn to turn; two pieces of one team must have different ids
     */
    Piece<C> piece(Object id, int team, Look look, C cell);

    /**
     * Adds something that has happened at a cell since the last turn to the list of events. The user can filter that
     * list by kind.
     */
    void event(String kind, String text, C cell, int team);

    /** Gives a team's value in the chart of this name. The first three charts are also columns of the standings. */
    void chart(String name, int team, long value);

    /**
     * Says that a team sees these cells now. If a round uses this method or {@link Piece#sight}, a team's view has fog
     * on all cells that it does not see.
     */
    void sees(int team, Iterable<? extends C> cells);

    /** Returns a named layer over the map, which the user can switch off. */
    Overlay<C> layer(String name);

    /**
     * Says which cell each move of this turn belongs to, or none for a move such as passing. The viewer then shows on
     * the board what a bot's {@code TurnContext.explain} reports. The function is called only with legal moves.
     */
    default void moveCells(IntFunction<Optional<C>> cellOfMove) {
        moveCells(NOBODY, cellOfMove);
    }

    /**
     * Like {@link #moveCells(IntFunction)}, for one team, if teams move at once and a move's cell depends on the team.
     */
    default void moveCells(int team, IntFunction<Optional<C>> cellOfMove) {}
}
