package dev.hexpulse.harness.picture;

import dev.hexpulse.json.internal.files.FileKind;
import dev.hexpulse.json.internal.files.JsonLinesWriter;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes a film, the file that the viewer shows, from any program, such as a bot that plays on a contest's own referee.
 * {@code hexpulse.jar view FILE} then makes the page. Each turn is written at once, so a killed program loses nothing.
 * The file is gzipped if its name ends in {@code .gz}. If writing fails, later turns are dropped and only
 * {@link #close} throws, so the game goes on. It is not thread-safe.
 */
public final class Film implements Closeable {
    private final List<String> teams;
    private final int seenBy;
    private final JsonLinesWriter file;
    private FilmWriter round;
    private @Nullable IOException failure;

    private Film(Path path, List<String> teams, int seenBy) throws IOException {
        this.teams = List.copyOf(teams);
        this.seenBy = seenBy;
        // This checks the teams, so it comes before the file is opened.
        round = newRound("round 1");
        file = JsonLinesWriter.claim(path, FileKind.FILM);
    }

    /**
     * Starts a film that shows the full state of the game. An earlier film in that file is replaced when the first turn
     * is written.
     *
     * @param teams the names of 1 to 1,000 teams
     * @throws IOException if the file holds something other than a film, cannot be written, or is being written already
     */
    public static Film create(Path file, List<String> teams) throws IOException {
        return new Film(file, teams, Picture.NOBODY);
    }

    /**
     * Like {@link #create}, for a film that shows only what one team knows. The viewer shows all that is drawn, and
     * dims the cells that the team does not {@linkplain Picture#sees see}.
     */
    public static Film createAsSeenBy(Path file, List<String> teams, int team) throws IOException {
        return new Film(file, teams, Objects.checkIndex(team, teams.size()));
    }

    /** Starts a new round with this name and the same teams. The next turn is its first. */
    public void startRound(String name) {
        round = newRound(name);
    }

    private FilmWriter newRound(String name) {
        return FilmWriter.to(this::write, "", name, teams).seenBy(seenBy);
    }

    /** Calls {@code drawing} with an empty canvas, and writes the result as the turn with this number. */
    public void turn(int number, Consumer<? super Canvas> drawing) {
        Drawing canvas = new Drawing(teams.size());
        drawing.accept(canvas);
        round.turn(number, false, canvas);
    }

    private void write(String line) {
        try {
            if (failure == null) {
                file.write(line);
            }
        } catch (IOException e) {
            failure = e;
        }
    }

    /** Closes the file. If a turn could not be written, it throws that failure. */
    @Override
    public void close() throws IOException {
        file.close();
        if (failure != null) {
            throw failure;
        }
    }
}
