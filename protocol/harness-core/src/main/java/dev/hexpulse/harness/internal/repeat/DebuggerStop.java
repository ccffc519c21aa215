package dev.hexpulse.harness.internal.repeat;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Stops a JVM at the start of a turn until a debugger has attached. The JVM's debug agent does that for the exception
 * that its option {@code onthrow} names, so earlier turns run at full speed and hit no breakpoint.
 *
 * <p>For a program this class is also a Java agent, in a jar that has no other classes of the SDK. The program then
 * stops in its own call that reads the turn's first byte from {@code System.in}.
 */
public final class DebuggerStop {
    /** The agent makes this file when it has started. */
    static final String STARTED = "started";

    /** The agent makes this file when it stops the program. */
    static final String STOPPED = "stopped";

    /** It is thrown and caught at once, only so that the debugger stops. */
    static final class TurnStarts extends Exception {
        private static final long serialVersionUID = 1L;
    }

    private DebuggerStop() {}

    /** Takes the number of bytes before the turn, a comma, and the folder for the files that report back. */
    public static void premain(String arguments) throws IOException {
        String[] parts = arguments.split(",", 2);
        Files.writeString(Path.of(parts[1], STARTED), "");
        System.setIn(new StoppingInput(System.in, Long.parseLong(parts[0]), Path.of(parts[1], STOPPED)));
    }

    /** Waits for the debugger if this JVM has the option of {@link DebugSession}, and otherwise does nothing. */
    static void here() {
        try {
            throw new TurnStarts();
        } catch (TurnStarts expected) {
            // The bot's turn comes next. Set a breakpoint in your bot and continue, or step out of this method.
        }
    }

    private static final class StoppingInput extends FilterInputStream {
        private final Path stopped;
        private long before;

        StoppingInput(InputStream in, long before, Path stopped) {
            super(in);
            this.before = before;
            this.stopped = stopped;
        }

        @Override
        public int read() throws IOException {
            int next = in.read();
            count(next < 0 ? 0 : 1);
            return next;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            // A read ends with the turn before, so the stop does not come early even if more input is there.
            int count = in.read(into, offset, before > 0 ? (int) Math.min(length, before) : length);
            count(Math.max(0, count));
            return count;
        }

        private void count(int bytes) throws IOException {
            boolean isFirstOfTurn = before == 0 && bytes > 0;
            before -= bytes;
            if (isFirstOfTurn) {
                Files.writeString(stopped, "");
                here();
            }
        }
    }
}
