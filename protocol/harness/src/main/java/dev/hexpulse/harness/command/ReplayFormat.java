package dev.hexpulse.harness.command;

import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Flags;
import dev.hexpulse.harness.game.ReplayWriter;
import dev.hexpulse.harness.picture.FilmWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** A game's own replay format, for a game whose rounds are {@link ReplayWriter}s. The viewer shows it as a film. */
public interface ReplayFormat {
    /**
     * Opens the file of {@code --replay}, before the round starts.
     *
     * @param log takes one line for standard error
     */
    ReplayOutput create(Path file, Consumer<String> log) throws IOException;

    /**
     * Returns what takes the lines of a replay, and gives the lines of a film to {@code film}, using a
     * {@link FilmWriter}.
     */
    Consumer<String> toFilm(Consumer<String> film);

    /** Returns the flags that {@code view} has for this format. */
    List<Flag<?>> viewFlags();

    /**
     * Converts a file for {@code view}, which shows films by itself.
     *
     * @throws IOException if the file is of another kind, or has no turn to show
     */
    void read(Path file, Flags flags, Consumer<String> film, Consumer<String> log) throws IOException;
}
