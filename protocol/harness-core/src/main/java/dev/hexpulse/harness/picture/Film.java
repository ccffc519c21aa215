package dev.hexpulse.harness.picture;

import dev.hexpulse.harness.internal.film.Draft;
import dev.hexpulse.harness.internal.film.FilmEncoder;
import dev.hexpulse.harness.internal.film.Opening;
import dev.hexpulse.json.internal.files.FileKind;
import dev.hexpulse.json.internal.files.LineFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes a file for the viewer from any program, such as a bot on a contest's own referee; {@code hexpulse.jar view
 * FILE} makes the page. Each turn goes to the operating system at once, gzipped if the name ends in {@code .gz}. If
 * writing fails, later turns are dropped and only {@link #close} throws, so the game goes on. It is not thread-safe.
 */
public final class Film implements Closeable {
    private final LineFile file;
    private FilmEncoder round;
    private @Nullable IOException failure;

    private Film(LineFile file, Opening first) {
        this.file = file;
        round = new FilmEncoder(this::write, first);
    }

    /**
     * Starts a film of the whole truth. An earlier film of that name is replaced once there is a turn to write.
     *
     * @param teams their names, from 1 to 1,000
     * @throws IOException if the file holds anything else, cannot be written, or is being written by another
     */
    public static Film create(Path file, List<String> teams) throws IOException {
        return start(file, new Opening("", "round 1", teams, Picture.NOBODY, "piece"));
    }

    /**
     * Like {@link #create}, for what one team knows. All that is drawn is shown, and cells that it does not
     * {@linkplain Picture#sees see} are dimmed.
     */
    public static Film createAsSeenBy(Path file, List<String> teams, int team) throws IOException {
        return start(file, new Opening("", "round 1", teams, Objects.checkIndex(team, teams.size()), "piece"));
    }

    private static Film start(Path file, Opening first) throws IOException {
        return new Film(LineFile.claim(file, FileKind.FILM), first);
    }

    /** Makes the next turn the first of a round of this name, between the same teams. */
    public void startRound(String name) {
        Opening last = round.opening();
        round = new FilmEncoder(
                this::write, new Opening(last.game(), name, last.teams(), last.seenBy(), last.pieceNoun()));
    }

    /** Draws a turn, and writes it. */
    public void turn(int number, Consumer<? super Canvas> drawing) {
        Draft draft = new Draft(round.opening().teams().size());
        drawing.accept(draft);
        round.turn(number, false, draft);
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

    /** Lets go of the file, and throws whatever kept a turn from being written. */
    @Override
    public void close() throws IOException {
        file.close();
        if (failure != null) {
            throw failure;
        }
    }
}
