package dev.hexpulse.harness.internal.process;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Ends this JVM's programs if the JVM is killed so hard that it cannot do that itself, as by {@code kill -9}. It is a
 * shell that waits for the end of its input, and then finds the programs by the variable that {@link ChildProcess} puts
 * into their environment. Without a {@code /proc} it does nothing.
 */
public final class OrphanGuard implements AutoCloseable {
    /** It looks several times, since a program may start another just before it is ended. */
    private static final String SCRIPT = """
            trap '' HUP INT TERM
            read -r line
            for sweep in 1 2 3; do
              for file in $(grep -lsa "$0" /proc/[0-9]*/environ); do
                id=${file#/proc/}
                id=${id%/environ}
                [ "$id" = $$ ] || kill -9 "$id"
              done
            done 2>/dev/null
            """;

    private final @Nullable ChildProcess shell;

    /** Starts to watch, until it is closed. */
    public OrphanGuard() throws IOException {
        shell = new File("/proc/self/environ").exists() && new File("/bin/sh").canExecute()
                ? ChildProcess.start(
                        new ProgramCommand(List.of("/bin/sh", "-c", SCRIPT, ChildProcess.MARKER_PREFIX)), Map.of())
                : null;
    }

    @Override
    public void close() {
        if (shell != null) {
            shell.close();
        }
    }
}
