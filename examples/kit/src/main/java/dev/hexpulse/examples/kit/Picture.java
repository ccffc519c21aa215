package dev.hexpulse.examples.kit;

import dev.hexpulse.pathfinding.Square;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;

/** Square maps as text, one character a cell. The first line is row 0. */
public final class Picture {
    private Picture() {}

    /** Draws a map, with a line feed after each row. */
    public static String draw(int width, int height, Function<Square, Character> symbol) {
        StringBuilder text = new StringBuilder();
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                text.append(symbol.apply(new Square(x, y)));
            }
            text.append('\n');
        }
        return text.toString();
    }

    /**
     * Reads the rows of a map. Blank lines, and white space around a row, are dropped.
     *
     * @param symbols the characters that a cell may be
     * @throws IOException if there is no row, the rows differ in length, or a character is none of the symbols
     */
    public static List<String> rows(String text, String symbols) throws IOException {
        List<String> rows =
                text.lines().map(String::strip).filter(row -> !row.isEmpty()).toList();
        if (rows.isEmpty()) {
            throw new IOException("the map is empty");
        }
        for (int y = 0; y < rows.size(); y++) {
            String row = rows.get(y);
            for (int x = 0; x < row.length(); x++) {
                if (symbols.indexOf(row.charAt(x)) < 0) {
                    throw new IOException("row " + (y + 1) + ", column " + (x + 1) + " of the map is '" + row.charAt(x)
                            + "', but a cell is one of " + symbols);
                }
            }
            if (row.length() != rows.get(0).length()) {
                throw new IOException("row " + (y + 1) + " of the map has " + row.length()
                        + " cells, but the first has " + rows.get(0).length());
            }
        }
        return rows;
    }
}
