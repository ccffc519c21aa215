package dev.hexpulse.json.internal.files;

import dev.hexpulse.json.internal.JsonInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;

/**
 * Finds the objects in any text, such as a log, and hands on the text between them too. An object starts at a brace
 * that a quote follows, so <code>{main}</code> is text. One inside a string is found as well, with its escapes undone.
 */
public final class LogScanner {
    /** Takes what stands between objects. */
    public interface TextListener {
        /** Takes a line, or the part of it before or after an object. The text is valid only during the call. */
        void text(CharSequence text, long line);
    }

    /** An object, which is not {@code closed} if it broke off before its closing brace. */
    public record Find(Document document, boolean closed) {}

    /** A string in a logger's object, in a container's log, is two deep. */
    private static final int MAX_STRINGS_DEEP = 3;

    private final TextFile text;
    private final TextListener listener;
    private final StringBuilder between = new StringBuilder();

    /** Goes on from where the text stands. */
    public LogScanner(TextFile text, TextListener listener) {
        this.text = text;
        this.listener = listener;
    }

    /** Returns the first object in a file's text that has this key, sound or not, however deep it lies. */
    public static Optional<Document> firstWith(String key, Path file, String content) throws IOException {
        try (TextFile text = TextFile.of(file, content)) {
            LogScanner scanner = new LogScanner(text, (between, line) -> {});
            for (Optional<Find> find = scanner.next(); find.isPresent(); find = scanner.next()) {
                if (Outline.of(find.get().document()).has(key)) {
                    return find.map(Find::document);
                }
                scanner.enter();
            }
            return Optional.empty();
        }
    }

    /** Returns the next object, sound or not; empty at the end of the file. */
    public Optional<Find> next() throws FileFault {
        text.unmark();
        int run = 0;
        for (int c = text.read(); c != TextFile.END; c = text.read()) {
            Optional<ObjectCopier.Source> object = c == '{' ? objectHere() : Optional.empty();
            if (object.isPresent()) {
                handOnText();
                ObjectCopier copier = new ObjectCopier(text, object.get(), true);
                return Optional.of(new Find(copier.copy(), copier.isClosed()));
            } else if (++run > JsonInput.MAX_BYTES) {
                throw text.fault(JsonInput.TOO_LARGE, false);
            } else if (ObjectCopier.isLineEnd(c)) {
                run = between.isEmpty() ? run : 0;
                handOnText();
            } else if (c > ' ' || !between.isEmpty()) {
                between.append((char) c);
            }
        }
        handOnText();
        return Optional.empty();
    }

    /** Goes on inside the object that was found last, and not behind it. */
    public void enter() {
        text.reset();
    }

    private void handOnText() {
        if (!between.isEmpty()) {
            listener.text(between, text.line());
            between.setLength(0);
        }
    }

    /** Looks ahead from a brace, and returns how to read the object if one starts there. */
    private Optional<ObjectCopier.Source> objectHere() throws FileFault {
        text.mark();
        ObjectCopier.Source source = text::read;
        int first = firstInside(source);
        for (int deep = 0; first == '\\' && deep < MAX_STRINGS_DEEP; deep++) {
            source = unescaping(source);
            first = firstInside(source);
        }
        if (first == '"' || first == '\'' || first == TextFile.END) {
            return Optional.of(source);
        }
        text.unmark();
        return Optional.empty();
    }

    /** Peeks past white space, and past the comments that stand on lines of their own or after a space. */
    private int firstInside(ObjectCopier.Source source) throws FileFault {
        ObjectCopier comments = new ObjectCopier(text, source, true);
        int c = source.read();
        for (int blanks = 0; blanks < JsonInput.MAX_BYTES; blanks++) {
            if (!Character.isWhitespace(c) && !Character.isSpaceChar(c) && !(blanks > 0 && comments.skipComment(c))) {
                break;
            }
            c = source.read();
        }
        text.reset();
        return c;
    }

    /** An escaped line end becomes a space, so that a fault names the line of the file. */
    private static ObjectCopier.Source unescaping(ObjectCopier.Source escaped) {
        return () -> {
            int c = escaped.read();
            if (c != '\\') {
                return c;
            }
            c = escaped.read();
            return switch (c) {
                case 'n', 'r', 't' -> ' ';
                case 'x' -> readHex(escaped, 2);
                case 'u' -> readHex(escaped, 4);
                default -> c;
            };
        };
    }

    private static int readHex(ObjectCopier.Source source, int digits) throws FileFault {
        int value = 0;
        for (int i = 0; i < digits; i++) {
            int c = source.read();
            if (!HexFormat.isHexDigit(c)) {
                return c;
            }
            value = value * 16 + HexFormat.fromHexDigit(c);
        }
        return value;
    }
}
