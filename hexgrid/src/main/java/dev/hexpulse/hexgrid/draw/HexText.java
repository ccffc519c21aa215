package dev.hexpulse.hexgrid.draw;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.HexShape;
import dev.hexpulse.hexgrid.OffsetLayout;
import dev.hexpulse.hexgrid.collect.HexMap;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Parses and formats maps as text, with one character for each hex and a space where there is no hex. The top left is
 * column 0 and row 0. Hexes are two characters apart. With pointy tops, each line is a row, and every second line is
 * indented by one space. With flat tops, each row takes two lines, and every second column is on the lower line.
 *
 * <pre>
 * ODD_R    EVEN_R    ODD_Q    EVEN_Q
 * a b c     a b c    a   c      b
 *  d e f   d e f       b      a   c
 *                    d   f      e
 *                      e      d   f
 * </pre>
 */
public final class HexText {
    private HexText() {}

    /** Reads a drawing in the {@link OffsetLayout#ODD_R} layout. */
    public static HexMap<Character> parse(String drawing) {
        return parse(drawing, OffsetLayout.ODD_R);
    }

    /**
     * Reads a drawing into a new map. Any kind of line end is accepted, and a byte-order mark is ignored.
     *
     * @throws IllegalArgumentException if a character stands between two hexes, or is a tab; the message names the line
     *     and column
     */
    public static HexMap<Character> parse(String drawing, OffsetLayout layout) {
        HexMap<Character> map = new HexMap<>();
        List<String> lines =
                drawing.replace("\uFEFF", "").lines().map(String::stripTrailing).toList();
        for (int y = 0; y < lines.size(); y++) {
            for (int x = 0; x < lines.get(y).length(); x++) {
                char symbol = lines.get(y).charAt(x);
                if (Character.isSpaceChar(symbol)) {
                    continue;
                }
                Hex hex = layout.toHex(x / 2, layout.isPointy() ? y : y / 2);
                if (!isSymbol(symbol)) {
                    throw parseError(
                            x,
                            y,
                            "a tab, a control character or an emoji cannot be lined up; use spaces and plain symbols");
                }
                if (x(hex, layout) != x || y(hex, layout) != y) {
                    throw parseError(
                            x,
                            y,
                            "'" + symbol + "' stands between two hexes of the " + layout
                                    + " layout; put one space between hexes, and stagger every other "
                                    + (layout.isPointy() ? "line by one space" : "column by one line"));
                }
                map.put(hex, symbol);
            }
        }
        return map;
    }

    /** Draws a map in the {@link OffsetLayout#ODD_R} layout. */
    public static <V> String format(Map<Hex, V> map, Function<? super V, Character> symbol) {
        return format(map, symbol, OffsetLayout.ODD_R);
    }

    /**
     * Draws a map, with a line feed after each line. Empty rows and columns around the map are left out, except for one
     * that may be needed to keep odd rows or columns odd. So parsing the text gives the same shape, moved to the top
     * left.
     *
     * @throws IllegalArgumentException if the picture would have over 16,777,216 cells, or a symbol is a control
     *     character
     */
    public static <V> String format(Map<Hex, V> map, Function<? super V, Character> symbol, OffsetLayout layout) {
        if (map.isEmpty()) {
            return "";
        }
        IntSummaryStatistics cols = map.keySet().stream()
                .mapToInt(hex -> layout.toOffset(hex).col())
                .summaryStatistics();
        IntSummaryStatistics rows = map.keySet().stream()
                .mapToInt(hex -> layout.toOffset(hex).row())
                .summaryStatistics();
        double cells = ((double) cols.getMax() - cols.getMin() + 1) * ((double) rows.getMax() - rows.getMin() + 1);
        if (cells > HexShape.MAX_LIST_SIZE) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT, "the picture would have %,.0f cells, but the limit is 16,777,216", cells));
        }
        Hex corner = layout.isPointy()
                ? layout.toHex(cols.getMin(), rows.getMin() & ~1)
                : layout.toHex(cols.getMin() & ~1, rows.getMin());
        List<StringBuilder> lines = new ArrayList<>();
        map.forEach((hex, value) ->
                draw(lines, x(hex.minus(corner), layout), y(hex.minus(corner), layout), symbol.apply(value)));
        return lines.stream()
                .map(line -> line.toString().stripTrailing() + "\n")
                .collect(Collectors.joining());
    }

    private static void draw(List<StringBuilder> lines, int x, int y, char symbol) {
        if (!isSymbol(symbol)) {
            throw new IllegalArgumentException("the character " + (int) symbol + " cannot be drawn");
        }
        while (lines.size() <= y) {
            lines.add(new StringBuilder());
        }
        StringBuilder line = lines.get(y);
        line.append(" ".repeat(Math.max(0, x + 1 - line.length()))).setCharAt(x, symbol);
    }

    private static boolean isSymbol(char symbol) {
        return !Character.isISOControl(symbol) && !Character.isSurrogate(symbol);
    }

    private static int x(Hex hex, OffsetLayout layout) {
        return 2 * hex.q() + (layout.isPointy() ? hex.r() : 0) + (layout == OffsetLayout.EVEN_R ? 1 : 0);
    }

    private static int y(Hex hex, OffsetLayout layout) {
        return layout.isPointy() ? hex.r() : 2 * hex.r() + hex.q() + (layout == OffsetLayout.EVEN_Q ? 1 : 0);
    }

    private static IllegalArgumentException parseError(int x, int y, String problem) {
        return new IllegalArgumentException("line " + (y + 1) + ", column " + (x + 1) + ": " + problem);
    }
}
