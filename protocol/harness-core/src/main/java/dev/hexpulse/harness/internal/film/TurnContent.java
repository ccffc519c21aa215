package dev.hexpulse.harness.internal.film;

import dev.hexpulse.json.internal.JsonInput;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Everything that is drawn on one turn, as plain data. {@link FilmEncoder} compares it with the turn before. The maps
 * keep the order of drawing, which is the order of the rows in the film. It is not thread-safe.
 */
public final class TurnContent {
    /** The team of something that belongs to no team. */
    public static final int NO_TEAM = -1;

    private static final int MAX_TEXT_LENGTH = 400;
    private static final int MAX_OVERLAY_CELLS = 50_000;
    private static final int MAX_NOTE_LENGTH = 4_000;
    private static final int MAX_NOTES = 1_000;

    /** How a look is drawn. A part that is not set is empty. */
    public record Style(String color, String glyph, String ink) {}

    /** The ground of one cell. */
    public record Ground(String look, int team) {}

    /** Identifies an item. A cell has at most one item of each look. */
    public record ItemKey(FilmCell cell, String look) {}

    /** Identifies a number that is written on a cell. */
    public record NumberKey(FilmCell cell, String name, int team) {}

    /** Identifies a piece from one turn to the next. */
    public record PieceKey(int team, Object id) {}

    /** Something that happened at a cell, and to a piece unless that is null. */
    public record Event(@Nullable PieceKey piece, String kind, String text, FilmCell cell, int team) {}

    /**
     * A mark, line, label or heat value on a layer.
     *
     * @param places {@link FilmCell}s; or, if a program drew it, integer coordinates as the film has them
     */
    public record OverlayShape(int team, String layer, String form, String detail, List<?> places) {}

    /** A text beside the board. The team and the seat are negative if it has none. */
    record Note(int team, int seat, String text) {}

    public final Map<String, Style> looks = new LinkedHashMap<>();
    public final Map<FilmCell, Ground> ground = new LinkedHashMap<>();
    public final Map<ItemKey, Optional<Long>> itemAmounts = new LinkedHashMap<>();
    public final Map<NumberKey, Long> numbers = new LinkedHashMap<>();
    public final Map<PieceKey, PieceContent> pieces = new LinkedHashMap<>();
    public final Map<Integer, Set<FilmCell>> seenByTeam = new TreeMap<>();
    public final Map<String, Map<Integer, Long>> charts = new LinkedHashMap<>();
    public final List<Event> events = new ArrayList<>();

    final int teams;
    final List<OverlayShape> shapes = new ArrayList<>();
    final List<Note> notes = new ArrayList<>();

    @Nullable
    CellShape cellShape;

    private int overlayCells;

    /** Starts an empty turn. */
    public TurnContent(int teams) {
        this.teams = teams;
    }

    /** Returns the number of teams in the round. */
    public int teams() {
        return teams;
    }

    /** Sets the shape of the cells, unless it is already set. */
    public void useCellShape(CellShape shape) {
        cellShape = Objects.requireNonNullElse(cellShape, shape);
    }

    /** Tells whether the shape of the cells is set. */
    public boolean hasCellShape() {
        return cellShape != null;
    }

    /** Adds a shape, unless the shapes of this turn would then have more than 50,000 cells. */
    public void addShape(OverlayShape shape) {
        if (overlayCells + shape.places().size() <= MAX_OVERLAY_CELLS) {
            overlayCells += shape.places().size();
            shapes.add(shape);
        }
    }

    /** Adds a shape in the JSON that a program writes, or throws {@code InvalidJsonException}. */
    public void addShape(String json) {
        List<@Nullable Object> row = JsonInput.parse(json, FilmCheck::readProgramShape);
        List<Integer> coordinates = row.subList(3, row.size()).stream()
                .map(number -> ((Double) Objects.requireNonNull(number)).intValue())
                .toList();
        addShape(new OverlayShape(
                NO_TEAM, truncate(row.get(0)), truncate(row.get(1)), truncate(row.get(2)), coordinates));
    }

    /** Adds a note of up to 4,000 characters, unless this turn has 1,000 notes already. */
    public void addNote(int team, int seat, String text) {
        if (notes.size() < MAX_NOTES) {
            notes.add(new Note(team, seat, truncate(text, MAX_NOTE_LENGTH)));
        }
    }

    /** Copies the shapes of another drawing, and gives them to a team. */
    public void addShapesOf(TurnContent other, int team) {
        for (OverlayShape shape : List.copyOf(other.shapes)) {
            addShape(new OverlayShape(team, shape.layer(), shape.form(), shape.detail(), shape.places()));
        }
    }

    /** Returns a value's text, cut to 400 characters. It never splits a surrogate pair, which UTF-8 could not hold. */
    public static String truncate(@Nullable Object value) {
        return truncate(String.valueOf(value), MAX_TEXT_LENGTH);
    }

    private static String truncate(String text, int maxLength) {
        if (text.length() <= maxLength) {
            return text;
        }
        return text.substring(0, maxLength - (Character.isLowSurrogate(text.charAt(maxLength)) ? 1 : 0));
    }
}
