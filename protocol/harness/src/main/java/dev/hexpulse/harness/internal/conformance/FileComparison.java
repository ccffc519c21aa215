package dev.hexpulse.harness.internal.conformance;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Plays the recorded games of one file on the user's referee. */
public interface FileComparison {
    /**
     * The result of one game.
     *
     * @param turns how many the file has, even if the comparison stopped earlier
     * @param differences the lines that describe each turn that differs
     */
    record ComparedGame(int turns, List<List<String>> differences) {}

    /**
     * Gives the result of each game to the listener, as soon as it is known.
     *
     * @param warnings is told of each game that is left out
     * @throws IOException if the file cannot be read, or does not hold recorded games
     */
    void compare(Path file, Consumer<ComparedGame> listener, Consumer<String> warnings) throws IOException;
}
