package dev.hexpulse.harness.internal.process;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Holds what a program was sent and has printed in the open turn. It is thread-safe, since a call that timed out goes
 * on reading on its own thread.
 */
public final class ProgramTraffic {
    /**
     * One turn's text.
     *
     * @param input empty if the program was sent nothing, because it was still busy or had ended
     * @param output its lines, joined by line feeds; null if it printed none
     */
    public record Exchange(String input, @Nullable String output) {}

    private final List<String> lines = new ArrayList<>();
    private String input = "";

    synchronized void sent(String text) {
        input += text;
        lines.clear();
    }

    synchronized void received(String line) {
        lines.add(line);
    }

    /** Returns what has happened since the last call. */
    public synchronized Exchange take() {
        Exchange exchange = new Exchange(input, lines.isEmpty() ? null : String.join("\n", lines));
        input = "";
        lines.clear();
        return exchange;
    }
}
