package dev.hexpulse.harness.internal.drawing;

import dev.hexpulse.harness.picture.Drawing;
import dev.hexpulse.harness.picture.Glyph;
import dev.hexpulse.harness.picture.Look;
import dev.hexpulse.harness.picture.Picture;
import dev.hexpulse.json.internal.Excerpt;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns what one program prints in a round into drawings. Give it each turn in order, since looks and ground are sent
 * only once. It never throws for what a program has printed: it drops a wrong or surplus line, and warns of the first
 * one. It is not thread-safe.
 *
 * <p>A round has one board. If the game draws none, it comes from the first seat for which {@link #ofBoard} finds one.
 * All other seats get {@link #ofLayers}.
 */
public final class DrawingLineReader {
    /** The most drawing lines of one seat on one turn. */
    public static final int MAX_LINES = 50_000;

    private static final int MAX_NOTES = 20;
    private static final int MAX_LOOKS = 1_000;
    private static final Set<String> GROUND = Set.of("cells", "look", "ground");
    private static final Set<String> BOARD = Set.of("ground", "item", "pile", "number", "piece");

    /** The lines that still hold on a turn on which the program was not asked. */
    private static final Set<String> LASTING =
            Set.of("item", "pile", "number", "chart", "sees", "piece", "health", "carries", "fact", "body", "sight");

    private static final List<Glyph> GLYPHS = List.of(
            Glyph.CIRCLE,
            Glyph.DIAMOND,
            Glyph.TRIANGLE,
            Glyph.SQUARE,
            Glyph.PENTAGON,
            Glyph.HEXAGON,
            Glyph.STAR,
            Glyph.DASHES,
            Glyph.WAVES,
            Glyph.PEAK,
            Glyph.BRICKS);

    /**
     * The program's place in a round.
     *
     * @param teams the number of all teams
     */
    public record Source(int seat, int team, int teams) {}

    private final Source source;
    private final boolean drawsBoard;
    private final Consumer<String> warning;
    private final Map<String, Look> looks = new HashMap<>();
    private final LinePainter.Names names =
            new LinePainter.Names(name -> looks.getOrDefault(name, Look.of(name)), this::realTeam);
    private List<String> lastBoard = List.of();
    private @Nullable String cells;
    private int ownTeam = Picture.NOBODY;
    private boolean hasWarned;

    private DrawingLineReader(Source source, @Nullable String boardCells, Consumer<String> warning) {
        this.source = source;
        this.warning = warning;
        drawsBoard = boardCells != null;
        cells = boardCells;
    }

    /**
     * Returns a reader that takes only the program's layers and notes.
     *
     * @param warning is called at most once, with a sentence that names the seat
     */
    public static DrawingLineReader ofLayers(Source source, Consumer<String> warning) {
        return new DrawingLineReader(source, null, warning);
    }

    /**
     * Returns a reader that also takes the board and the pieces, or nothing if the program has drawn none.
     *
     * @param turns all that the program has printed in the round
     */
    public static Optional<DrawingLineReader> ofBoard(Source source, List<String> turns, Consumer<String> warning) {
        return lines(turns).map(DrawingLine::keyword).anyMatch(BOARD::contains)
                ? ofCells(source, turns, warning)
                : Optional.empty();
    }

    /** Like {@link #ofBoard}, but layers are enough. Use it if no seat has a board, so that the cells are right. */
    public static Optional<DrawingLineReader> ofCells(Source source, List<String> turns, Consumer<String> warning) {
        return lines(turns)
                .filter(line -> DrawingLine.keyword(line).equals("cells"))
                .flatMap(line -> {
                    try {
                        return Stream.of(checkedCells(new DrawingLine(line)));
                    } catch (IllegalArgumentException warnedOfInItsTurn) {
                        return Stream.empty();
                    }
                })
                .findFirst()
                .map(cells -> new DrawingLineReader(source, cells, warning));
    }

    private static Stream<String> lines(List<String> turns) {
        return turns.stream().flatMap(printed -> DrawingLines.in(printed).stream());
    }

    private static String checkedCells(DrawingLine line) {
        String cells = line.text();
        LinePainter.of(new Drawing(0), cells, new LinePainter.Names(Look::of, team -> team));
        return cells;
    }

    /**
     * Adds one turn to a drawing, and returns the text that is no drawing. If the program has drawn nothing, as when
     * the other player moves, its last board is drawn again.
     *
     * @param printed its standard error on this turn; empty if it was not asked
     */
    public String read(String printed, Drawing drawing) {
        List<String> lines = DrawingLines.in(printed);
        if (lines.size() > MAX_LINES) {
            warn(lines.get(MAX_LINES), "a turn may have 50,000 lines");
            lines = lines.subList(0, MAX_LINES);
        }
        TurnPainter turn = new TurnPainter(drawing);
        if (lines.stream().map(DrawingLine::keyword).anyMatch(word -> word.equals("cells") || BOARD.contains(word))) {
            lastBoard = turn.lasting;
        } else {
            lastBoard.forEach(turn::add);
        }
        lines.stream()
                .sorted(Comparator.comparing(DrawingLineReader::isAboveGround))
                .forEach(turn::add);
        drawing.addLayersOf(turn.own, source.team());
        return DrawingLines.text(printed);
    }

    /** {@code DebugDraw} prints ground last. It is painted first, since the legend follows the order of painting. */
    private static boolean isAboveGround(String line) {
        return !GROUND.contains(DrawingLine.keyword(line));
    }

    private int realTeam(int drawn) {
        if (drawn < Picture.NOBODY || drawn >= source.teams()) {
            throw new IllegalArgumentException(
                    "there is no team " + drawn + "; the teams are 0 to " + (source.teams() - 1));
        }
        return drawn < 0 || ownTeam < 0 ? drawn : Math.floorMod(drawn - ownTeam + source.team(), source.teams());
    }

    private void addLook(DrawingLine line) {
        String name = line.text();
        Look look = Look.of(name).color(line.hasMore() ? line.text() : "");
        String glyph = line.hasMore() ? line.text() : "";
        if (!glyph.isEmpty()) {
            look = look.glyph(
                    GLYPHS.stream()
                            .filter(known -> known.toString().equals(glyph))
                            .findFirst()
                            .orElseGet(() -> Glyph.path(glyph)),
                    line.hasMore() ? line.text() : "");
        }
        if (looks.size() >= MAX_LOOKS && !looks.containsKey(name)) {
            throw new IllegalArgumentException("a round may have 1,000 looks");
        }
        looks.putIfAbsent(name, look);
    }

    private void warn(String line, String problem) {
        if (!hasWarned) {
            hasWarned = true;
            warning.accept("seat " + source.seat() + " printed '" + DrawingLines.PREFIX + Excerpt.of(line, 100)
                    + "', which is left out: " + problem + ". Further such lines are left out without a warning.");
        }
    }

    /** Sends each line of one turn to the round's drawing, or to the program's own layers. */
    private final class TurnPainter {
        final Drawing own = new Drawing(source.teams());
        final List<String> lasting = new ArrayList<>();

        private final Drawing drawing;
        private final @Nullable LinePainter<?> board;
        private @Nullable LinePainter<?> ownPainter;
        private int notes;

        TurnPainter(Drawing drawing) {
            this.drawing = drawing;
            board = drawsBoard && cells != null ? LinePainter.of(drawing, cells, names) : null;
        }

        void add(String text) {
            try {
                DrawingLine line = new DrawingLine(text);
                paint(line);
                if (drawsBoard && LASTING.contains(line.keyword)) {
                    lasting.add(text);
                }
            } catch (IllegalArgumentException e) {
                warn(text, String.valueOf(e.getMessage()));
            }
        }

        private void paint(DrawingLine line) {
            if (line.keyword.equals("cells")) {
                chooseCells(line);
            } else if (line.keyword.equals("look")) {
                addLook(line);
            } else if (line.keyword.equals("note")) {
                if (++notes > MAX_NOTES) {
                    throw new IllegalArgumentException("a turn may have 20 notes");
                }
                drawing.addNote(source.team(), source.seat(), line.text());
            } else if (line.keyword.isEmpty() && cells == null) {
                own.addShape(line.json);
            } else if (board != null && !line.keyword.isEmpty()) {
                board.paint(line);
            } else {
                ownPainter().paint(line);
            }
        }

        /** A board that is not shown is drawn too, so that its mistakes are reported in every seat. */
        private LinePainter<?> ownPainter() {
            if (cells == null) {
                throw new IllegalArgumentException("a line such as #draw cells [\"pointy\"] must come first");
            } else if (ownPainter == null) {
                ownPainter = LinePainter.of(own, cells, names);
            }
            return ownPainter;
        }

        private void chooseCells(DrawingLine line) {
            String chosen = checkedCells(line);
            if (cells != null && !cells.equals(chosen)) {
                throw new IllegalArgumentException("the cells of a round cannot change");
            }
            cells = chosen;
            int team = line.hasMore() ? line.integer() : Picture.NOBODY;
            ownTeam = team < 0 ? Picture.NOBODY : team % source.teams();
        }
    }
}
