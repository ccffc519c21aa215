package dev.hexpulse.json.internal.files;

import dev.hexpulse.json.internal.Excerpt;
import dev.hexpulse.json.internal.JsonInput;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Reads the top-level objects of a file, keeping only one in memory at a time. They may be one per line,
 * pretty-printed, or in an array. Any other text is an error; use {@link LogScanner} for files with other text.
 */
public final class JsonObjectReader implements Closeable {
    private final TextFileReader text;
    private final boolean lenient;
    private boolean inArray;
    private boolean cutShort;

    /** Opens a file of strict JSON, as a program writes it. The caller must close it. */
    public JsonObjectReader(Path file) throws IOException {
        this(TextFileReader.open(file), false);
    }

    /**
     * Continues to read a file that is already open. If {@code lenient} is true, it accepts what {@link #typed} does.
     */
    public JsonObjectReader(TextFileReader text, boolean lenient) {
        this.text = text;
        this.lenient = lenient;
    }

    /**
     * Opens a file that a person wrote by hand. It may have comments, trailing commas and a Markdown code fence. The
     * caller must close it.
     */
    public static JsonObjectReader typed(Path file) throws IOException {
        return new JsonObjectReader(TextFileReader.open(file), true);
    }

    /** Returns the next object, even if the file ends inside it. The result is empty at the end of the file. */
    public Optional<JsonObjectText> next() throws InvalidFileException {
        int skipped = 0;
        // True from the backticks of a code fence to the end of the language name after them.
        boolean inFence = false;
        for (int c = text.read(); c != '{'; c = text.read()) {
            if (c == TextFileReader.END) {
                if (inArray) {
                    throw text.fault("the file is cut short: its array is never closed", true);
                }
                return Optional.empty();
            } else if (++skipped > JsonInput.MAX_BYTES) {
                throw text.fault(JsonInput.TOO_LARGE, false);
            } else if (c == (inArray ? ']' : '[')) {
                inArray = !inArray;
            } else if (lenient && c == '`') {
                inFence = true;
            } else if (inFence && (Character.isLetterOrDigit(c) || Character.isWhitespace(c))) {
                inFence = !Character.isWhitespace(c);
            } else if (!isSeparator(c) && !(lenient && copier().skipComment(c))) {
                throw text.fault(
                        "expected a JSON object, which starts with '{', but found '" + Excerpt.of(Character.toString(c))
                                + "'",
                        false);
            }
        }
        return Optional.of(copier().copy());
    }

    /**
     * Returns the next complete object. If the file is truncated, for example by a crash, the result is empty there and
     * no error is thrown.
     */
    public Optional<JsonObjectText> nextComplete() throws InvalidFileException {
        try {
            Optional<JsonObjectText> next = next();
            cutShort |= next.isPresent() && !next.get().whole();
            return next.filter(JsonObjectText::whole);
        } catch (InvalidFileException e) {
            if (!e.isCutShort()) {
                throw e;
            }
            cutShort = true;
            return Optional.empty();
        }
    }

    /** Tells whether {@link #nextComplete()} has found that the file is truncated. */
    public boolean wasCutShort() {
        return cutShort;
    }

    private ObjectCopier copier() {
        return new ObjectCopier(text, text::read, lenient);
    }

    /** DOS programs end a file with Ctrl-Z. */
    private static boolean isSeparator(int c) {
        return ObjectCopier.isBlank(c) || c == ',' || c == 0x1A;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
