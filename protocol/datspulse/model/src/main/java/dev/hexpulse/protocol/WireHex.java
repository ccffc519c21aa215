package dev.hexpulse.protocol;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.Offset;
import dev.hexpulse.json.internal.JsonInput;
import java.util.regex.MatchResult;

/** Shows hexes as the server does, so that a message can be compared with the server's logs. */
public final class WireHex {
    /** Matches what {@link #format} writes, with a group for the column and one for the row. */
    static final String PATTERN = "\\{(-?\\d{1,7}) (-?\\d{1,7})}";

    private WireHex() {}

    /** Returns the odd-r column and row in braces, such as <code>{-100 -174}</code>. */
    public static String format(Hex hex) {
        Offset cell = hex.toOddR();
        return "{" + cell.col() + " " + cell.row() + "}";
    }

    /** Tells whether a hex's column and row are both within a million of zero, as those of any message must be. */
    public static boolean isWithinLimit(Hex hex) {
        return Math.max(Math.abs((long) hex.r()), Math.abs((long) hex.q() + (hex.r() >> 1)))
                <= JsonInput.MAX_COORDINATE;
    }

    static Hex parse(MatchResult match, int firstGroup) {
        return Hex.fromOddR(Integer.parseInt(match.group(firstGroup)), Integer.parseInt(match.group(firstGroup + 1)));
    }
}
