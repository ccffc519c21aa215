package dev.hexpulse.client.internal;

import dev.hexpulse.json.internal.files.InvalidFileException;
import dev.hexpulse.protocol.UnreadableFileException;
import java.io.IOException;

/**
 * Converts the internal {@link InvalidFileException} to {@link UnreadableFileException}, which the DatsPulse API
 * throws.
 */
public final class FileExceptionTranslator {
    /**
     * Code that reads or opens a file.
     *
     * @param <T> its result
     */
    @FunctionalInterface
    public interface FileOperation<T> {
        /** Runs the operation. */
        T read() throws IOException;
    }

    private FileExceptionTranslator() {}

    /** Runs the operation, and throws an {@link UnreadableFileException} in place of a {@link InvalidFileException}. */
    public static <T> T translating(FileOperation<T> work) throws IOException {
        try {
            return work.read();
        } catch (InvalidFileException fault) {
            throw translated(fault);
        }
    }

    /** Returns an exception with the same file, position and message as the fault. */
    public static UnreadableFileException translated(InvalidFileException fault) {
        UnreadableFileException same = fault.line() == 0
                ? new UnreadableFileException(fault.file(), fault.problem())
                : new UnreadableFileException(
                        fault.file(), fault.line(), fault.column(), fault.problem(), fault.isCutShort());
        same.initCause(fault);
        return same;
    }
}
