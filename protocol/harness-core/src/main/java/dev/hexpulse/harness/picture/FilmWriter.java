package dev.hexpulse.harness.picture;

import dev.hexpulse.harness.internal.film.FilmEncoder;
import dev.hexpulse.harness.internal.film.RoundHeader;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns the {@link Drawing}s of one round into the lines of a film, the format that the viewer reads. For a film of
 * several rounds, let one writer after another write to the same place. To write a file, {@link Film} is simpler. It is
 * not thread-safe.
 */
public final class FilmWriter {
    private final Consumer<String> lines;
    private RoundHeader header;
    private @Nullable FilmEncoder encoder;

    private FilmWriter(Consumer<String> lines, RoundHeader header) {
        this.lines = lines;
        this.header = header;
    }

    /**
     * Starts a round. Nothing is written before the first turn.
     *
     * @param lines receives each line, without a line break
     * @param game the name of the game, which may be empty
     * @param round the name of the round, such as {@code seed 7}
     * @param teams the names of the teams
     * @throws IllegalArgumentException unless there are 1 to 1,000 teams
     */
    public static FilmWriter to(Consumer<String> lines, String game, String round, List<String> teams) {
        return new FilmWriter(lines, new RoundHeader(game, round, teams, Picture.NOBODY, "piece"));
    }

    /**
     * Says that the drawings show only what this team knows. The viewer then shows all that is drawn, and dims the
     * cells that the team does not {@linkplain Picture#sees see}. The default, {@link Picture#NOBODY}, says that they
     * show the full state of the game.
     *
     * @return this writer
     * @throws IllegalArgumentException if there is no such team
     * @throws IllegalStateException after the first turn
     */
    public FilmWriter seenBy(int team) {
        return changeHeader(team, header.pieceNoun());
    }

    /**
     * Sets the game's word for a piece, such as {@code ant}. The viewer uses it in the page's address, for the piece
     * that it follows. The default is {@code piece}.
     *
     * @return this writer
     * @throws IllegalStateException after the first turn
     */
    public FilmWriter pieceNoun(String noun) {
        return changeHeader(header.seenBy(), Objects.requireNonNull(noun));
    }

    private FilmWriter changeHeader(int seenBy, String pieceNoun) {
        if (encoder != null) {
            throw new IllegalStateException("set seenBy and pieceNoun before the first turn");
        }
        header = new RoundHeader(header.game(), header.round(), header.teams(), seenBy, pieceNoun);
        return this;
    }

    /**
     * Writes what has changed since the turn before. Do not change the drawing afterwards, because the next turn is
     * compared with it.
     *
     * @param isLast true if the drawing shows the final state, after the round has ended
     * @throws IllegalArgumentException if the drawing has more teams than the round, or if its cells have another shape
     *     than on the first turn
     */
    public void turn(int number, boolean isLast, Drawing drawing) {
        if (encoder == null) {
            encoder = new FilmEncoder(lines, header);
        }
        encoder.writeTurn(number, isLast, drawing.content());
    }
}
