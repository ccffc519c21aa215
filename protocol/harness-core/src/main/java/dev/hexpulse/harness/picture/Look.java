package dev.hexpulse.harness.picture;

import java.util.List;

/**
 * How one kind of ground, item or piece is drawn, and what the legend calls it. The viewer chooses whatever is left
 * out, so a name is enough. If several looks in a round have the same name, the first one that is drawn is used for
 * all. It is immutable.
 */
public final class Look {
    private final String name;
    private final String color;
    private final String glyph;
    private final String ink;

    private Look(String name, String color, String glyph, String ink) {
        this.name = name;
        this.color = color;
        this.glyph = glyph;
        this.ink = ink;
    }

    /** Returns a look that has only a name. */
    public static Look of(String name) {
        return new Look(name, "", "", "");
    }

    /**
     * Returns a copy with a CSS colour, such as {@code gold} or {@code #39444a}. The page's background is dark. A piece
     * ignores this colour and has that of its team.
     */
    public Look color(String color) {
        return new Look(name, color, glyph, ink);
    }

    /** Returns a copy with this symbol. */
    public Look glyph(Glyph glyph) {
        return new Look(name, color, glyph.toString(), ink);
    }

    /** Like {@link #glyph(Glyph)}, and {@code ink} is the CSS colour of the symbol's lines on ground. */
    public Look glyph(Glyph glyph, String ink) {
        return new Look(name, color, glyph.toString(), ink);
    }

    /** <b>For the SDK's own use.</b> Returns the name, colour, glyph and ink, each empty if it was not set. */
    public List<String> parts() {
        return List.of(name, color, glyph, ink);
    }
}
