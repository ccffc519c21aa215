package dev.hexpulse.harness.picture;

/** An outline. Pieces and items are filled with it, and on ground it is stroked. It is immutable. */
public final class Glyph {
    /** A disc. */
    public static final Glyph CIRCLE = new Glyph("circle");
    /** A square on its corner. */
    public static final Glyph DIAMOND = new Glyph("diamond");
    /** It points upwards. */
    public static final Glyph TRIANGLE = new Glyph("triangle");
    /** It lies on a side. */
    public static final Glyph SQUARE = new Glyph("square");
    /** It points upwards. */
    public static final Glyph PENTAGON = new Glyph("pentagon");
    /** It points upwards. */
    public static final Glyph HEXAGON = new Glyph("hexagon");
    /** It has five points. */
    public static final Glyph STAR = new Glyph("star");
    /** Strokes for rough ground. */
    public static final Glyph DASHES = new Glyph("dashes");
    /** Strokes for water or marsh. */
    public static final Glyph WAVES = new Glyph("waves");
    /** Strokes for rock. */
    public static final Glyph PEAK = new Glyph("peak");
    /** Strokes for walls. */
    public static final Glyph BRICKS = new Glyph("bricks");

    private final String text;

    private Glyph(String text) {
        this.text = text;
    }

    /**
     * Makes one of your own from the data of an SVG path that stays within about 1 of the origin, such as {@code M-1
     * 1L0 -1L1 1Z}.
     *
     * @throws IllegalArgumentException if it is no such data, or longer than 4,000 characters
     */
    public static Glyph path(String data) {
        if (!data.matches("[Mm][-+.,\\s\\dEeMmLlHhVvCcSsQqTtAaZz]{0,3999}")) {
            throw new IllegalArgumentException(
                    "a glyph is up to 4,000 characters of an SVG path, such as M-1 1L0 -1L1 1Z");
        }
        return new Glyph(data);
    }

    /** Returns it as a film has it: a name or a path. */
    @Override
    public String toString() {
        return text;
    }
}
