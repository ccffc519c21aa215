package dev.hexpulse.client.internal;

import dev.hexpulse.protocol.UnreadableFileException;
import dev.hexpulse.protocol.internal.Excerpt;
import dev.hexpulse.protocol.internal.JsonInput;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Cuts a file into its top-level objects, one in memory at a time, whether they stand one a line, pretty-printed or in
 * an array. Python's way of printing a dict becomes JSON on the way. Judging the syntax is left to the JSON parser.
 */
public final class Documents implements Closeable {
    private final TextFile text;
    private boolean inArray;
    private StringBuilder json = new StringBuilder();
    private int bytes;

    /** Opens a file, which the caller must close. */
    public Documents(Path file) throws IOException {
        text = TextFile.open(file);
    }

    /** Returns the next object, whole or not; empty at the end of the file. */
    public Optional<Document> next() throws UnreadableFileException {
        bytes = 0;
        for (int c = read(); c != '{'; c = read()) {
            if (c == TextFile.END) {
                if (inArray) {
                    throw fault("the file is cut short: its array is never closed", true);
                }
                return Optional.empty();
            } else if (c == (inArray ? ']' : '[')) {
                inArray = !inArray;
            } else if (!isSeparator(c)) {
                throw fault(
                        "expected a JSON object, which starts with '{', but found '" + Excerpt.of(Character.toString(c))
                                + "'",
                        false);
            }
        }
        long line = text.line();
        long column = text.column();
        bytes = 1;
        json = new StringBuilder("{");
        boolean whole = copyObject();
        return Optional.of(new Document(json.toString(), text.path(), line, column, whole));
    }

    /** Returns the next object that is whole. A file that a crash cut short simply ends there. */
    public Optional<Document> nextWhole() throws UnreadableFileException {
        try {
            return next().filter(Document::whole);
        } catch (UnreadableFileException e) {
            if (e.isCutShort()) {
                return Optional.empty();
            }
            throw e;
        }
    }

    /** A byte-order mark can stand anywhere that files were joined, and DOS programs end a file with Ctrl-Z. */
    private static boolean isSeparator(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == ',' || c == '\uFEFF' || c == 0x1A;
    }

    /**
     * Copies up to the closing brace, or as far as the parser needs to name a fault. Returns false at the file's end.
     */
    private boolean copyObject() throws UnreadableFileException {
        int endOfString = -1;
        for (int depth = 1; depth > 0 && depth <= JsonInput.MAX_DEPTH; ) {
            int c = read();
            switch (c) {
                case TextFile.END -> {
                    return false;
                }
                case '"', '\'' -> {
                    // pprint breaks a long string into several, which Python joins again.
                    if (c == '\'' && endOfString >= 0) {
                        json.setLength(endOfString);
                    } else {
                        json.append('"');
                    }
                    int end = copyString(c);
                    if (end != c) {
                        return end != TextFile.END;
                    }
                    endOfString = json.length() - 1;
                    continue;
                }
                case '{', '[' -> depth++;
                case '}', ']' -> depth--;
                default -> {}
            }
            json.append((char) c);
            endOfString = Character.isWhitespace(c) ? endOfString : -1;
            if (c == 'e') {
                translate("None", "null");
                translate("True", "true");
                translate("False", "false");
            }
        }
        return true;
    }

    private void translate(String python, String word) {
        int start = json.length() - python.length();
        if (start >= 0 && json.indexOf(python, start) == start) {
            json.replace(start, json.length(), word);
        }
    }

    /** Returns what ended the string: its quote, a line break or the end of the file. */
    private int copyString(int quote) throws UnreadableFileException {
        for (int c = read(); ; c = read()) {
            if (c == '\\') {
                c = read();
                if (c != TextFile.END) {
                    json.append(c == '\'' ? "'" : c == 'x' ? "\\u00" : c == 'U' ? "\\\\U" : "\\" + (char) c);
                    continue;
                }
            }
            if (c == TextFile.END) {
                return c;
            }
            if (c == '"' && quote != '"') {
                json.append('\\');
            }
            json.append(c == quote ? '"' : (char) c);
            if (c == quote || c == '\n' || c == '\r') {
                return c;
            }
        }
    }

    private int read() throws UnreadableFileException {
        if (bytes++ > JsonInput.MAX_BYTES) {
            throw fault(JsonInput.TOO_LARGE, false);
        }
        return text.read();
    }

    private UnreadableFileException fault(String cause, boolean cutShort) {
        return new UnreadableFileException(text.path(), text.line(), text.column(), cause, cutShort);
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
