package dev.hexpulse.client.internal;

import dev.hexpulse.json.internal.files.FileFault;
import dev.hexpulse.protocol.UnreadableFileException;
import java.io.IOException;

/** Gives faults of files the type that the DatsPulse API promises for them. */
public final class FileFaultTranslator {
    /**
     * Work on files.
     *
     * @param <T> its result
     */
    @FunctionalInterface
    public interface Reading<T> {
        /** Does it. */
        T read() throws IOException;
    }

    private FileFaultTranslator() {}

    /** Runs the work, and throws an {@link UnreadableFileException} in place of a {@link FileFault}. */
    public static <T> T translating(Reading<T> work) throws IOException {
        try {
            return work.read();
        } catch (FileFault fault) {
            throw translated(fault);
        }
    }

    /** Returns the same fault, with the same message. */
    public static UnreadableFileException translated(FileFault fault) {
        UnreadableFileException same = fault.line() == 0
                ? new UnreadableFileException(fault.file(), fault.problem())
                : new UnreadableFileException(
                        fault.file(), fault.line(), fault.column(), fault.problem(), fault.isCutShort());
        same.initCause(fault);
        return same;
    }
}
