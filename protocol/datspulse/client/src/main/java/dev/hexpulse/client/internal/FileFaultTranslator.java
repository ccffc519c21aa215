package dev.hexpulse.client.internal;

import dev.hexpulse.json.internal.files.FileFault;
import dev.hexpulse.protocol.UnreadableFileException;
import java.io.IOException;

/** Converts the internal {@link FileFault} to {@link UnreadableFileException}, which the DatsPulse API throws. */
public final class FileFaultTranslator {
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

    private FileFaultTranslator() {}

    /** Runs the operation, and throws an {@link UnreadableFileException} in place of a {@link FileFault}. */
    public static <T> T translating(FileOperation<T> work) throws IOException {
        try {
            return work.read();
        } catch (FileFault fault) {
            throw translated(fault);
        }
    }

    /** Returns an exception with the same file, position and message as the fault. */
    public static UnreadableFileException translated(FileFault fault) {
        UnreadableFileException same = fault.line() == 0
                ? new UnreadableFileException(fault.file(), fault.problem())
                : new UnreadableFileException(
                        fault.file(), fault.line(), fault.column(), fault.problem(), fault.isCutShort());
        same.initCause(fault);
        return same;
    }
}
