package dev.hexpulse.harness.picture;

/**
 * All that a turn shows. Draw everything on each turn, since only what has changed is stored; just the ground stays
 * until it is drawn anew. Teams count from 0, and a coordinate past a million either way throws
 * {@link IllegalArgumentException}. Texts are cut at 400 characters. It is not for implementing.
 *
 * @param <C> the game's type for a cell
 */
public interface Picture<C> {
    /** The team of what belongs to none. */
    int NOBODY = -1;

    /** Fills a cell with a look's colour, and strokes its glyph on that. */
    void ground(C cell, Look look);

    /** Like {@link #ground(Object, Look)}, for a base or other ground that a team owns. */
    void ground(C cell, Look look, int team);

    /** Puts a thing on a cell. Under fog a team remembers it as it last saw it. */
    void item(C cell, Look look);

    /** Like {@link #item(Object, Look)}, for a pile with a number on it. None is drawn for 0. */
    void item(C cell, Look look, long amount);

    /** Writes a number on a cell, in a row of its own and in the colour that the legend gives its name. */
    void number(C cell, String name, long value);

    /** Like {@link #number(Object, String, long)}, behind a team's badge. */
    void number(C cell, String name, long value, int team);

    /**
     * Puts down a piece, which can be followed and inspected. It has its look's glyph, and its team's colour and
     * number.
     *
     * @param id whatever stays equal from turn to turn, and differs within a team
     */
    Piece<C> piece(Object id, int team, Look look, C cell);

    /** Lists something that has happened at a cell since the last turn. The list can be filtered by kind. */
    void event(String kind, String text, C cell, int team);

    /** Gives a team's value in the chart of this name. The first three charts are also columns of the standings. */
    void chart(String name, int team, long value);

    /** Says that a team sees these cells now. Once any sight is given, a team's view has fog everywhere else. */
    void sees(int team, Iterable<? extends C> cells);

    /** Returns a named sheet over the map, which the viewer can switch off. */
    Overlay<C> layer(String name);
}
