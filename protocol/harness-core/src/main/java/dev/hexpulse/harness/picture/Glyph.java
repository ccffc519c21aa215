package dev.hexpulse.harness.picture;

/**
 * A symbol, such as a circle or a star. For a piece or an item the viewer fills it, and on ground it draws only its
 * lines. It is immutable.
 */
public final class Glyph {
    /** A disc. */
    public static final Glyph CIRCLE = new Glyph("circle");
    /** A square on its corner. */
    public static final Glyph DIAMOND = new Glyph("diamond");
    /** A triangle that points upwards. */
    public static final Glyph TRIANGLE = new Glyph("triangle");
    /** A square that lies on a side. */
    public static final Glyph SQUARE = new Glyph("square");
    /** A pentagon that points upwards. */
    public static final Glyph PENTAGON = new Glyph("pentagon");
    /** A hexagon that points upwards. */
    public static final Glyph HEXAGON = new Glyph("hexagon");
    /** A star with five points. */
    public static final Glyph STAR = new Glyph("star");
    /** Lines for rough ground. */
    public static final Glyph DASHES = new Glyph("dashes");
    /** Lines for water or marsh. */
    public static final Glyph WAVES = new Glyph("waves");
    /** Lines for rock. */
    public static final Glyph PEAK = new Glyph("peak");
    /** Lines for walls. */
    public static final Glyph BRICKS = new Glyph("bricks");

    private final String text;

    private Glyph(String text) {
        this.text = text;
    }

    /**
     * Returns your own symbol, from the data of an SVG path. Keep its coordinates between about -1 and 1, as in
     * {@code M-1 1L0 -1L1 1Z}.
     *
     * @throws IllegalArgumentException if the text is not SVG path data, or is longer than 4,000 characters
     */
    public static Glyph path(String data) {
        if (!data.matches("[Mm][-+.,\\s\\dEeMmLlHhVvCcSsQqTtAaZz]{0,3999}")) {
            throw new IllegalArgumentException(
                    "a glyph is up to 4,000 characters of an SVG path, such as M-1 1L0 -1L1 1Z");
        }
        return new Glyph(data);
    }

    /** Returns the text that a film stores for this glyph: its name, or its SVG path. */
    @Override
    public String toString() {
        return text;
    }
}
