package dev.hexpulse.harness.picture;

import java.util.List;

/**
 * How one kind of ground, item or piece is drawn, and what the legend calls it. The viewer chooses whatever is left
 * out, so a name is enough. In a round, the first look of each name counts. It is immutable.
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

    /** Makes one that has only a name. */
    public static Look of(String name) {
        return new Look(name, "", "", "");
    }

    /** Returns this look in any colour that CSS knows. A piece has its team's instead. The page is dark. */
    public Look color(String color) {
        return new Look(name, color, glyph, ink);
    }

    /** Returns this look with an outline. */
    public Look glyph(Glyph glyph) {
        return new Look(name, color, glyph.toString(), ink);
    }

    /** Like {@link #glyph(Glyph)}, with the colour that it is stroked in on ground. */
    public Look glyph(Glyph glyph, String ink) {
        return new Look(name, color, glyph.toString(), ink);
    }

    /**
     * <b>For the SDK's own use.</b> It returns its row in a film: its name, colour, glyph and ink, each empty if it was
     * not set.
     */
    public List<String> parts() {
        return List.of(name, color, glyph, ink);
    }
}
