package dev.hexpulse.json.internal.files;

import dev.hexpulse.json.internal.JsonInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Finds the JSON objects in any text, such as a log, and passes the text between them to a listener. An object starts
 * at a brace that is followed by a quote, so <code>{main}</code> is plain text. An object inside a string is found too,
 * and is unescaped.
 */
public final class LogScanner {
    /** Receives the text between objects. */
    public interface TextListener {
        /** Receives a line, or the part of it before or after an object. The text is valid only during the call. */
        void text(CharSequence text, long line);
    }

    /** An object that was found. {@code closed} is false if it ended before its closing brace. */
    public record Find(JsonObjectText document, boolean closed) {}

    /**
     * How many levels of string escaping are undone. For example, JSON in a string of a logger's object has two levels
     * when a container's log puts that object into another string.
     */
    private static final int MAX_STRING_NESTING = 3;

    private final TextFileReader text;
    private final TextListener listener;
    private final StringBuilder between = new StringBuilder();
    /**
     * The start and end offsets of the strings in the objects that {@link #enter} went into. See
     * {@link ObjectCopier#stringsWithBraces}.
     */
    private final NavigableMap<Long, Long> enteredStrings = new TreeMap<>();

    private Map<Long, Long> stringsOfLastFind = Map.of();

    /** Makes a scanner that starts at the current position of the text. */
    public LogScanner(TextFileReader text, TextListener listener) {
        this.text = text;
        this.listener = listener;
    }

    /**
     * Returns the first object in a file's text that has this key, at any depth, even if the object is malformed. An
     * object in which the key is null is returned only if none has a value for it.
     */
    public static Optional<JsonObjectText> firstWith(String key, Path file, String content) throws IOException {
        try (TextFileReader text = TextFileReader.of(file, content)) {
            LogScanner scanner = new LogScanner(text, (between, line) -> {});
            Optional<JsonObjectText> firstWithNull = Optional.empty();
            for (Optional<Find> find = scanner.next(); find.isPresent(); find = scanner.next()) {
                ObjectKeys outline = ObjectKeys.of(find.get().document());
                if (outline.has(key)) {
                    return find.map(Find::document);
                }
                if (firstWithNull.isEmpty() && outline.nulls().contains(key)) {
                    firstWithNull = find.map(Find::document);
                }
                scanner.enter();
            }
            return firstWithNull;
        }
    }

    /** Returns the next object, even if it is malformed. The result is empty at the end of the file. */
    public Optional<Find> next() throws InvalidFileException {
        text.unmark();
        int textLength = 0;
        for (int c = text.read(); c != TextFileReader.END; c = text.read()) {
            Optional<Find> find = c == '{' ? findHere() : Optional.empty();
            if (find.isPresent()) {
                return find;
            } else if (++textLength > JsonInput.MAX_BYTES) {
                throw text.fault(JsonInput.TOO_LARGE, false);
            } else if (ObjectCopier.isLineEnd(c)) {
                textLength = between.isEmpty() ? textLength : 0;
                flushText();
            } else if (c > ' ' || !between.isEmpty()) {
                between.append((char) c);
            }
        }
        flushText();
        return Optional.empty();
    }

    /** Makes {@link #next} search inside the object that it found last, instead of after it. */
    public void enter() {
        enteredStrings.putAll(stringsOfLastFind);
        text.reset();
    }

    private void flushText() {
        if (!between.isEmpty()) {
            listener.text(between, text.line());
            between.setLength(0);
        }
    }

    /** Copies the object that starts at the brace that was just read, if one does. */
    private Optional<Find> findHere() throws InvalidFileException {
        boolean isInEnteredString = isInEnteredString();
        try {
            Optional<ObjectCopier.Source> source = objectHere(isInEnteredString);
            if (source.isEmpty()) {
                return Optional.empty();
            }
            flushText();
            ObjectCopier copier = new ObjectCopier(text, source.get(), true);
            Find find = new Find(copier.copy(), copier.isClosed());
            boolean isInString = source.get() instanceof UnescapingSource;
            stringsOfLastFind = find.closed() && !isInString ? copier.stringsWithBraces() : Map.of();
            return Optional.of(find);
        } catch (InvalidFileException e) {
            if (!isInEnteredString || !e.isCutShort()) {
                throw e;
            }
            // A string may hold any text, so what looks like an unclosed comment in it is no error of the file.
            text.reset();
            text.unmark();
            while (isInEnteredString()) {
                text.read();
            }
            return Optional.empty();
        }
    }

    /** Looks ahead from a brace, and returns how to read the object if one starts there. */
    private Optional<ObjectCopier.Source> objectHere(boolean isInEnteredString) throws InvalidFileException {
        text.mark();
        ObjectCopier.Source source = text::read;
        // In '{"a": "\\n"}' no escaped quote shows that the backslashes are doubled; only the string around it does.
        if (isInEnteredString) {
            source = new UnescapingSource(source);
        }
        int first = firstInside(source);
        for (int depth = 0; first == '\\' && depth < MAX_STRING_NESTING; depth++) {
            source = new UnescapingSource(source);
            first = firstInside(source);
        }
        if (first == '"' || first == '\'' || first == TextFileReader.END) {
            return Optional.of(source);
        }
        text.unmark();
        return Optional.empty();
    }

    private boolean isInEnteredString() {
        while (!enteredStrings.isEmpty() && enteredStrings.firstEntry().getValue() <= text.offset()) {
            enteredStrings.pollFirstEntry();
        }
        return !enteredStrings.isEmpty() && enteredStrings.firstKey() < text.offset();
    }

    /**
     * Returns the first character after the brace without consuming anything. It skips white space, and comments that
     * follow white space.
     */
    private int firstInside(ObjectCopier.Source source) throws InvalidFileException {
        ObjectCopier comments = new ObjectCopier(text, source, true);
        int c = source.read();
        for (int blanks = 0; blanks < JsonInput.MAX_BYTES; blanks++) {
            if (!ObjectCopier.isBlank(c) && !(blanks > 0 && comments.skipComment(c))) {
                break;
            }
            c = source.read();
        }
        text.reset();
        return c;
    }
}
