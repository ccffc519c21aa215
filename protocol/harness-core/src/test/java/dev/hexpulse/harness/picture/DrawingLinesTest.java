package dev.hexpulse.harness.picture;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.gametree.Budget;
import dev.hexpulse.gametree.GameState;
import dev.hexpulse.gametree.Mcts;
import dev.hexpulse.gametree.Moves;
import dev.hexpulse.harness.internal.drawing.DrawingLineReader;
import dev.hexpulse.harness.internal.drawing.DrawingLines;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.OffsetLayout;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DrawingLinesTest {
    private static final String CELLS = "#draw cells [\"pointy\"]\n";

    private final ByteArrayOutputStream errors = new ByteArrayOutputStream();
    private final DrawingLineWriter writer = new DrawingLineWriter(new PrintStream(errors, false, US_ASCII));
    private final List<String> warnings = new ArrayList<>();

    private String printed(int ownTeam, Consumer<Canvas> drawing) {
        errors.reset();
        writer.draw(ownTeam, drawing);
        return errors.toString(US_ASCII);
    }

    private static List<String> film(int turns, IntFunction<Drawing> drawings) {
        List<String> lines = new ArrayList<>();
        FilmWriter film = FilmWriter.to(lines::add, "", "", List.of("a", "b"));
        for (int turn = 0; turn < turns; turn++) {
            film.turn(turn + 1, false, drawings.apply(turn));
        }
        return lines;
    }

    private List<String> filmOf(int team, String... turns) {
        DrawingLineReader.Source source = new DrawingLineReader.Source(team, team, 2);
        DrawingLineReader reader = DrawingLineReader.ofBoard(source, List.of(turns), warnings::add)
                .orElseGet(() -> DrawingLineReader.ofLayers(source, warnings::add));
        return film(turns.length, turn -> {
            Drawing drawing = new Drawing(2);
            reader.read(turns[turn], drawing);
            return drawing;
        });
    }

    private static <C> void drawBoard(Picture<C> picture, IntFunction<C> at, int turn) {
        picture.ground(at.apply(0), Look.of("sand").color("#6b5d3f").glyph(Glyph.DASHES, "red"));
        picture.ground(at.apply(1), Look.of("base").glyph(Glyph.path("M-1 1L0 -1Z")), turn);
        picture.item(at.apply(2), Look.of("key"));
        picture.item(at.apply(3), Look.of("gold"), 40 + turn);
        picture.number(at.apply(2), "stock", 5_000_000_000L);
        picture.number(at.apply(2), "ants", turn, 1);
        Piece<C> first = picture.piece("x", 0, Look.of("tank").glyph(Glyph.STAR), at.apply(turn));
        picture.piece("x", 1, Look.of("tank"), at.apply(4)).sight(2).event("hit", "fires", at.apply(1));
        first.health(2, 3)
                .carries(Look.of("gold"), 7)
                .fact("mood", "\"b\u00f6ld\"\\\n\u2028\ud83d\ude00")
                .walked(List.of(at.apply(turn)))
                .ordered(List.of(at.apply(2), at.apply(3)))
                .body(List.of())
                .event("blocked", "waits");
        picture.event("rain", "starts", at.apply(3), Picture.NOBODY);
        picture.chart("Ants", 1, 9);
        picture.sees(0, List.of(at.apply(0), at.apply(turn + 1)));
    }

    private static <C> void drawLayer(Picture<C> picture, IntFunction<C> at) {
        picture.layer("plans")
                .mark(at.apply(1), "red")
                .line(List.of(at.apply(1), at.apply(3)), "gold")
                .line(List.of(), "gold")
                .label(at.apply(2), "12")
                .heat(at.apply(0), 0.1)
                .heat(at.apply(1), Double.NaN);
    }

    private <C> void assertSameFilm(Function<Canvas, Picture<C>> cells, IntFunction<C> at) {
        IntFunction<String> printedTurn = turn -> printed(Picture.NOBODY, canvas -> {
            drawBoard(cells.apply(canvas), at, turn);
            drawLayer(cells.apply(canvas), at);
        });
        assertThat(filmOf(0, printedTurn.apply(0), printedTurn.apply(1))).isEqualTo(film(2, turn -> {
            Drawing drawing = new Drawing(2);
            Drawing bot = new Drawing(2);
            drawBoard(cells.apply(drawing), at, turn);
            drawLayer(cells.apply(bot), at);
            drawing.addLayersOf(bot, 0);
            return drawing;
        }));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"pointy", "flat", "offset", "squares", "voxels"})
    void aPrintedDrawingGivesTheSameFilmAsADirectOne(String cells) {
        IntFunction<Hex> hex = i -> new Hex(i - 2, 1 - i);
        switch (cells) {
            case "pointy" -> assertSameFilm(Canvas::pointyHexes, hex);
            case "flat" -> assertSameFilm(Canvas::flatHexes, hex);
            case "offset" -> assertSameFilm(canvas -> canvas.hexes(OffsetLayout.EVEN_Q), hex);
            case "squares" -> assertSameFilm(canvas -> canvas.squares(Hex::q, Hex::r), hex);
            default -> assertSameFilm(canvas -> canvas.voxels(Hex::q, Hex::r, Hex::q), hex);
        }
    }

    @Test
    void unchangedGroundIsPrintedOnceEvenIfItIsPaintedOver() {
        Consumer<Canvas> drawing = canvas -> {
            Picture<Hex> picture = canvas.pointyHexes();
            picture.ground(Hex.ORIGIN, Look.of("soil"));
            picture.ground(Hex.ORIGIN, Look.of("base"), 0);
        };
        assertThat(printed(0, drawing)).containsOnlyOnce("ground").endsWith("#draw ground [\"base\",0,0,0]\n");
        assertThat(printed(0, drawing)).isEqualTo("#draw begin\n#draw cells [\"pointy\",0]\n");
    }

    @Test
    void aBotThatCallsItselfTeamZeroIsShownAsItsRealTeam() {
        String turn = printed(0, canvas -> canvas.pointyHexes().number(Hex.ORIGIN, "ants", 7, 0));
        assertThat(filmOf(1, turn)).last().asString().contains("[0,0,\"ants\",7,1]");
    }

    @Test
    void theBoardStaysWhileTheOtherPlayerMoves() {
        String turn = CELLS + "#draw piece [1,0,\"stone\",2,3]\n#draw event [\"move\",\"places\",0,2,3]\n";
        List<String> film = filmOf(0, "", turn, "", "thinking\n", CELLS);
        assertThat(film.subList(4, 6)).containsExactly("{\"turn\":3}", "{\"turn\":4}");
        assertThat(film.get(6)).isNotEqualTo("{\"turn\":5}");
    }

    /** The only move of the game wins if it is 2. */
    private static final class OneChoice implements GameState<OneChoice> {
        private int chosen = -1;

        @Override
        public int playerToMove() {
            return 0;
        }

        @Override
        public boolean isOver() {
            return chosen >= 0;
        }

        @Override
        public void legalMoves(Moves moves) {
            moves.add(1);
            moves.add(2);
        }

        @Override
        public void play(int move) {
            chosen = move;
        }

        @Override
        public double result(int player) {
            return chosen == 2 ? 1 : 0;
        }

        @Override
        public OneChoice copy() {
            OneChoice copy = new OneChoice();
            copy.chosen = chosen;
            return copy;
        }
    }

    @Test
    void aSearchIsExplainedInANoteAndOnTheCellsOfItsMoves() {
        OneChoice state = new OneChoice();
        writer.draw(0, canvas -> canvas.pointyHexes().moveCells(move -> Optional.of(new Hex(move, 7))));
        writer.explain(Mcts.<OneChoice>create().withSeed(1).search(state, Budget.steps(20)), state);
        assertThat(filmOf(1, errors.toString(US_ASCII)))
                .last()
                .asString()
                .contains("[1,\"best moves\",\"mark\",\"white\",2,7]", "expected line: 2");
    }

    @Test
    void anExceptionWhileDrawingBecomesANote() {
        String turn = printed(0, canvas -> {
            throw new IllegalStateException("no map");
        });
        assertThat(filmOf(0, turn)).last().asString().contains("Drawing threw java.lang.IllegalStateException: no map");
    }

    @Test
    void theRestOfStandardErrorStaysAsItWas() {
        assertThat(DrawingLines.text("a\r\n#draw [1]\r\nsay #draw [2]\nhalf" + printed(0, Canvas::pointyHexes)
                        + " a line\n#draw cut"))
                .isEqualTo("a\r\nsay #draw [2]\nhalf a line\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "[",
                "oops",
                "{}",
                "[\"l\",\"blob\",1,2,3]",
                "[\"l\",\"mark\",\"red\",2]",
                "[\"l\",\"heat\",\"hot\",2,3]",
                "paint [1]",
                "cells [\"flat\"]",
                "cells [\"round\"]",
                "look [\"a\",\"red\",\"<script>\"]",
                "ground [\"a\",2,0,0]",
                "ground [\"a\",0,0.5,0]",
                "ground [\"a\",0,1e30,0]",
                "chart [\"a\",1,-1]",
                "sees [-1,0,0]",
                "piece [1,0,\"stone\",5,5]",
                "health [2,0,1,1]",
                "note []"
            })
    void aWrongLineIsDroppedWithOneWarning(String line) {
        String good = CELLS + "#draw piece [1,0,\"stone\",2,3]\n";
        String bad = good + "#draw " + line + "\n";
        assertThat(filmOf(0, bad, bad)).isEqualTo(filmOf(0, good, good));
        assertThat(warnings).singleElement().asString().startsWith("seat 0 printed '#draw ");
    }

    @Test
    void surplusNotesAreDropped() {
        assertThat(filmOf(0, "#draw note [\"kept\"]\n".repeat(20) + "#draw note [\"surplus\"]\n"))
                .last()
                .asString()
                .contains("kept")
                .doesNotContain("surplus");
        assertThat(warnings).singleElement().asString().contains("20 notes");
    }
}
