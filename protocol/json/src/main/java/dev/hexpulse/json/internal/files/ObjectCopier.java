package dev.hexpulse.json.internal.files;

import dev.hexpulse.json.internal.JsonInput;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Copies one object from a file into a JSON string, and converts Python's dict syntax to JSON on the way. It checks
 * only enough syntax to stop soon after an object ends too early. The JSON parser checks the rest later.
 */
final class ObjectCopier {
    /** Where the characters come from. */
    interface Source {
        /** Returns the next character, or {@link TextFileReader#END}. */
        int read() throws InvalidFileException;
    }

    private final TextFileReader text;
    private final Source source;
    private final boolean lenient;
    private final StringBuilder json = new StringBuilder();
    /**
     * White space that was removed when strings were joined. It is added after the string, so that later errors have
     * the right line number.
     */
    private final StringBuilder deferredWhitespace = new StringBuilder();

    private final NavigableMap<Long, Long> stringsWithBraces = new TreeMap<>();

    private int count;
    private int depth = 1;
    /** The index in {@link #json} of the last character that is neither white space nor in a comment. */
    private int lastSymbolIndex;
    /** Whether a string in single quotes has shown that the object is not JSON. */
    private boolean isPython;

    /**
     * Makes a copier that starts after the opening brace.
     *
     * @param lenient whether comments and trailing commas are allowed; they become spaces, so that lines and columns
     *     stay correct
     */
    ObjectCopier(TextFileReader text, Source source, boolean lenient) {
        this.text = text;
        this.source = source;
        this.lenient = lenient;
    }

    /** Copies up to the closing brace, or as far as the parser needs to report the error. */
    JsonObjectText copy() throws InvalidFileException {
        long line = text.line();
        long column = text.column();
        json.append('{');
        boolean fileEnded = copyFields();
        return new JsonObjectText(json.toString(), text.path(), line, column, !fileEnded);
    }

    /** Tells whether the copy reached the object's closing brace. */
    boolean isClosed() {
        return depth == 0;
    }

    /** Returns where each copied string that holds an opening brace starts and ends, as offsets in the file. */
    NavigableMap<Long, Long> stringsWithBraces() {
        return stringsWithBraces;
    }

    /** Skips a comment if {@code first}, the character just read, starts one. Returns false if it does not. */
    boolean skipComment(int first) throws InvalidFileException {
        long line = text.line();
        long column = text.column();
        int second = first == '/' ? read() : first;
        if (first != '#' && (first != '/' || (second != '/' && second != '*'))) {
            return false;
        }
        json.append(first == '/' ? "  " : " ");
        for (int previous = 0, c = read(); c != TextFileReader.END; previous = c, c = read()) {
            json.append(isLineEnd(c) ? (char) c : ' ');
            if (second == '*' ? previous == '*' && c == '/' : isLineEnd(c)) {
                return true;
            }
        }
        if (second == '*') {
            throw new InvalidFileException(text.path(), line, column, "this comment lacks its closing */", true);
        }
        return true;
    }

    /** Returns true if the file ended inside the object. */
    private boolean copyFields() throws InvalidFileException {
        while (depth > 0) {
            int c = read();
            if (c == TextFileReader.END) {
                return true;
            } else if (c == '"' || c == '\'') {
                int end = copyString(c);
                if (end != c) {
                    return end == TextFileReader.END || isRestBlank();
                }
            } else if (isBlank(c)) {
                // Text from a web page or a chat is often indented with no-break spaces.
                json.append(lenient && c > ' ' ? ' ' : (char) c);
            } else if (!(lenient && skipComment(c)) && !copySymbol((char) c)) {
                return false;
            }
        }
        return false;
    }

    /**
     * Copies one character outside a string. Returns false if it cannot be part of the object, for example when the
     * next line of a log has begun.
     */
    private boolean copySymbol(char c) throws InvalidFileException {
        char before = json.charAt(lastSymbolIndex);
        if (c == '}' || c == ']') {
            depth--;
            if (lenient && before == ',') {
                json.setCharAt(lastSymbolIndex, ' ');
            }
        } else if ((c == '{' || c == '[') && ++depth > JsonInput.MAX_DEPTH) {
            throw text.fault(JsonInput.TOO_DEEP, false);
        }
        json.append(deferredWhitespace);
        deferredWhitespace.setLength(0);
        lastSymbolIndex = json.length();
        json.append(c);
        if (c == 'e') {
            translate("None", "null");
            translate("True", "true");
            translate("False", "false");
        }
        return switch (c) {
            case ':' -> before == '"';
            case '{' -> before == ':' || before == '[' || before == ',';
            case '/' -> false;
            default -> true;
        };
    }

    private void translate(String python, String word) {
        int start = json.length() - python.length();
        if (start >= 0 && json.indexOf(python, start) == start) {
            json.replace(start, json.length(), word);
        }
    }

    /** Returns what ended the string: its quote, a line break or the end of the file. */
    private int copyString(int quote) throws InvalidFileException {
        isPython |= quote == '\'';
        // pprint breaks a long string into several, which Python joins again. In JSON that would be a missing comma.
        if (isPython && json.charAt(lastSymbolIndex) == '"') {
            deferredWhitespace.append(json, lastSymbolIndex + 1, json.length());
            json.setLength(lastSymbolIndex);
        } else {
            json.append('"');
        }
        int end = copyContent(quote);
        if (end != TextFileReader.END) {
            lastSymbolIndex = json.length();
            json.append(end == quote ? '"' : (char) end);
        }
        return end;
    }

    /** Copies up to the character that ends a string, and returns that character. */
    private int copyContent(int quote) throws InvalidFileException {
        int start = json.length();
        long offset = text.offset();
        boolean hasEscapes = false;
        int c = read();
        while (c != quote && c != TextFileReader.END && !isLineEnd(c)) {
            if (c != '\\') {
                (c == '"' ? json.append('\\') : json).append((char) c);
                c = read();
                continue;
            }
            int escaped = read();
            if (escaped == TextFileReader.END || (isLineEnd(escaped) && !isPython)) {
                c = escaped;
            } else if (isLineEnd(escaped)) {
                // In Python, a backslash continues a string on the next line.
                deferredWhitespace.append('\n');
                c = read();
                c = escaped == '\r' && c == '\n' ? read() : c;
            } else {
                hasEscapes = true;
                json.append('\\').append((char) escaped);
                c = read();
            }
        }
        if (json.indexOf("{", start) >= 0) {
            stringsWithBraces.put(offset, text.offset());
        }
        if (hasEscapes) {
            json.replace(start, json.length(), PythonEscapes.toJson(json.substring(start), isPython));
        }
        return c;
    }

    /**
     * Tells whether only white space is left in the file. An editor may add a line end to a truncated last line. That
     * line end is dropped, so that the error says that the file is truncated.
     */
    private boolean isRestBlank() throws InvalidFileException {
        int c = read();
        while (Character.isWhitespace(c)) {
            c = read();
        }
        if (c == TextFileReader.END) {
            json.setLength(lastSymbolIndex);
        }
        return c == TextFileReader.END;
    }

    /** A byte-order mark counts as blank, because concatenating files can put one anywhere. */
    static boolean isBlank(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF';
    }

    static boolean isLineEnd(int c) {
        return c == '\n' || c == '\r';
    }

    private int read() throws InvalidFileException {
        if (++count > JsonInput.MAX_BYTES) {
            throw text.fault(JsonInput.TOO_LARGE, false);
        }
        return source.read();
    }
}
