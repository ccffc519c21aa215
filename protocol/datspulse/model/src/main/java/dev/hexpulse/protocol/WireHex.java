package dev.hexpulse.protocol;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.Offset;
import dev.hexpulse.json.internal.JsonInput;
import java.util.regex.MatchResult;

/** Formats hexes as the DatsPulse protocol does, so that you can compare your messages with the server's logs. */
public final class WireHex {
    /** Matches what {@link #format} writes, with a group for the column and one for the row. */
    static final String PATTERN = "\\{(-?\\d{1,7}) (-?\\d{1,7})}";

    private WireHex() {}

    /** Returns the odd-r column and row in braces, such as <code>{-100 -174}</code>. */
    public static String format(Hex hex) {
        Offset cell = hex.toOddR();
        return "{" + cell.col() + " " + cell.row() + "}";
    }

    /** Tells whether a hex's column and row are both from -1,000,000 to 1,000,000, which every message requires. */
    public static boolean isWithinLimit(Hex hex) {
        return Math.max(Math.abs((long) hex.r()), Math.abs((long) hex.q() + (hex.r() >> 1)))
                <= JsonInput.MAX_COORDINATE;
    }

    static Hex parse(MatchResult match, int firstGroup) {
        return Hex.fromOddR(Integer.parseInt(match.group(firstGroup)), Integer.parseInt(match.group(firstGroup + 1)));
    }
}
