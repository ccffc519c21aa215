package dev.hexpulse.json.internal.files;

import dev.hexpulse.json.internal.Excerpt;
import dev.hexpulse.json.internal.JsonInput;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Cuts a file into its top-level objects, one in memory at a time, whether they stand one a line, pretty-printed or in
 * an array. Any other text is a fault; {@link LogScanner} is for files that have some.
 */
public final class Documents implements Closeable {
    private final TextFile text;
    private final boolean typed;
    private boolean inArray;
    private boolean cutShort;

    /** Opens a file that a program wrote, which the caller must close. */
    public Documents(Path file) throws IOException {
        this(TextFile.open(file), false);
    }

    /** Goes on in a text that is open already, as typed by a person or not. */
    public Documents(TextFile text, boolean typed) {
        this.text = text;
        this.typed = typed;
    }

    /**
     * Opens a file that a person typed, which may have comments, trailing commas and a code fence. The caller must
     * close it.
     */
    public static Documents typed(Path file) throws IOException {
        return new Documents(TextFile.open(file), true);
    }

    /** Returns the next object, whole or not; empty at the end of the file. */
    public Optional<Document> next() throws FileFault {
        int skipped = 0;
        // Between the backticks of a code fence and the end of its language's name.
        boolean inFence = false;
        for (int c = text.read(); c != '{'; c = text.read()) {
            if (c == TextFile.END) {
                if (inArray) {
                    throw text.fault("the file is cut short: its array is never closed", true);
                }
                return Optional.empty();
            } else if (++skipped > JsonInput.MAX_BYTES) {
                throw text.fault(JsonInput.TOO_LARGE, false);
            } else if (c == (inArray ? ']' : '[')) {
                inArray = !inArray;
            } else if (typed && c == '`') {
                inFence = true;
            } else if (inFence && (Character.isLetterOrDigit(c) || Character.isWhitespace(c))) {
                inFence = !Character.isWhitespace(c);
            } else if (!isSeparator(c) && !(typed && copier().skipComment(c))) {
                throw text.fault(
                        "expected a JSON object, which starts with '{', but found '" + Excerpt.of(Character.toString(c))
                                + "'",
                        false);
            }
        }
        return Optional.of(copier().copy());
    }

    /** Returns the next object that is whole. A file that a crash cut short simply ends there. */
    public Optional<Document> nextWhole() throws FileFault {
        try {
            Optional<Document> next = next();
            cutShort |= next.isPresent() && !next.get().whole();
            return next.filter(Document::whole);
        } catch (FileFault e) {
            if (!e.isCutShort()) {
                throw e;
            }
            cutShort = true;
            return Optional.empty();
        }
    }

    /** Tells whether {@link #nextWhole()} has met the place where the file was cut. */
    public boolean wasCutShort() {
        return cutShort;
    }

    private ObjectCopier copier() {
        return new ObjectCopier(text, text::read, typed);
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
