package dev.hexpulse.records;

import dev.hexpulse.json.internal.files.JsonObjectText;
import dev.hexpulse.json.internal.files.LogScanner;
import dev.hexpulse.json.internal.files.TextFileReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Reads small files, such as maps, in UTF-8, UTF-16 or UTF-32, gzipped or not, whatever their names. For a file that is
 * missing, damaged or larger than 16 MiB, a method throws an {@link IOException} that names the file.
 */
public final class SavedFiles {
    private SavedFiles() {}

    /** Returns the text, with line feeds for its line ends, and no byte-order mark at either end of a line. */
    public static String text(Path file) throws IOException {
        return TextFileReader.readAll(file);
    }

    /**
     * Finds the first object in a file that has the given key, and returns it as plain JSON. The object may come after
     * a logger's prefix or HTTP headers, or be inside another object. It may have comments and trailing commas, or be
     * printed as a Python dict. An object in which the key is null is returned only if none has a value for it.
     *
     * @return the object; or the whole {@link #text} if no object has the key, so that your parser can report the error
     */
    public static String objectWith(String key, Path file) throws IOException {
        String text = text(file);
        return LogScanner.firstWith(key, file, text).map(JsonObjectText::json).orElse(text);
    }

    /**
     * Splits the text of a map into rows. The map has one character per cell. Blank lines, and white space around a
     * row, are dropped.
     *
     * @param symbols the characters that are allowed for a cell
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
