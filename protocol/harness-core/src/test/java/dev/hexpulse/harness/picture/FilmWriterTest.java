package dev.hexpulse.harness.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.OffsetLayout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FilmWriterTest {
    private static final Look ANT = Look.of("ant");
    private static final Hex EAST = new Hex(1, 0);

    private final List<String> lines = new ArrayList<>();
    private final FilmWriter writer = FilmWriter.to(lines::add, "game", "seed 1", List.of("a", "b"));
    private int turn;

    /** Writes a turn, and returns its line with single quotes. */
    private String write(Drawing drawing) {
        writer.turn(++turn, false, drawing);
        return lines.get(lines.size() - 1).replace('"', '\'');
    }

    private String draw(Consumer<Picture<Hex>> painter) {
        Drawing drawing = new Drawing(2);
        painter.accept(drawing.pointyHexes());
        return write(drawing);
    }

    @Test
    void theHeaderIsWrittenWithTheFirstTurn() {
        writer.seenBy(1).pieceNoun("ant");
        assertThat(lines).isEmpty();
        Drawing drawing = new Drawing(2);
        drawing.hexes(OffsetLayout.ODD_R);
        writer.turn(7, true, drawing);
        assertThat(lines)
                .map(line -> line.replace('"', '\''))
                .containsExactly(
                        "{'kind':'hexpulse-film','version':1}",
                        "{'round':'seed 1','game':'game','cells':'odd-r','piece':'ant','teams':['a','b'],'seenBy':1}",
                        "{'turn':7,'end':true}");
        assertThatIllegalStateException().isThrownBy(() -> writer.seenBy(0));
        assertThatIllegalStateException().isThrownBy(() -> writer.pieceNoun("bee"));
    }

    @Test
    void groundStaysUntilItIsDrawnAnewAndItemsDoNot() {
        Look gem = Look.of("gem").color("red").glyph(Glyph.STAR, "pink");
        assertThat(draw(picture -> {
                    picture.ground(EAST, gem, 1);
                    picture.item(EAST, gem, 3);
                    picture.number(EAST, "cost", 9);
                }))
                .isEqualTo("{'turn':1,'looks':[['gem','red','star','pink']],'ground':[[1,0,'gem',1]],"
                        + "'items':[[1,0,'gem',3]],'numbers':[[1,0,'cost',9]]}");
        assertThat(draw(picture -> {})).isEqualTo("{'turn':2,'items':[[1,0,'gem',0]],'numbers':[[1,0,'cost']]}");
        assertThat(draw(picture -> picture.ground(EAST, gem, 1))).isEqualTo("{'turn':3}");
    }

    @Test
    void aPieceIsWrittenWhenItAppearsChangesAndGoes() {
        assertThat(draw(picture ->
                        picture.piece("x", 1, ANT, Hex.ORIGIN).health(3, 4).fact("mood", "calm")))
                .endsWith("'new':[[0,1,'ant','x']],'moves':[[0,0,0,'']],'health':[[0,3,4]],"
                        + "'facts':[[0,'mood','calm']]}");
        assertThat(draw(picture ->
                        picture.piece("x", 1, ANT, Hex.ORIGIN).health(3, 4).fact("mood", "calm")))
                .isEqualTo("{'turn':2}");
        assertThat(draw(picture -> picture.piece("x", 1, ANT, new Hex(2, 0))
                        .walked(List.of(EAST, new Hex(2, 0)))
                        .carries(ANT, 2)
                        .sight(999)
                        .event("bite", "bites", EAST)))
                .isEqualTo("{'turn':3,'moves':[[0,2,0,'3']],'loads':[[0,'ant',2]],'sight':[[0,200]],"
                        + "'facts':[[0,'mood','']],'events':[[0,'bite','bites',1,0]]}");
        assertThat(draw(picture -> {})).isEqualTo("{'turn':4,'gone':[[0]]}");
    }

    @Test
    void aPathIsDigitsUnlessItJumps() {
        assertThat(draw(picture -> picture.piece(1, 0, ANT, Hex.ORIGIN)
                        .ordered(List.of(EAST, new Hex(1, 1)))
                        .body(List.of(new Hex(5, 0)))))
                .contains("'orders':[[0,'01']]", "'bodies':[[0,[5,0]]]");
    }

    @Test
    void sightListsTheCellsThatEnterOrLeaveIt() {
        assertThat(draw(picture -> picture.sees(1, List.of(EAST, Hex.ORIGIN)))).endsWith("'sees':[[1,0,0,1,0]]}");
        assertThat(draw(picture -> picture.sees(1, List.of(EAST, new Hex(2, 0)))))
                .endsWith("'sees':[[1,0,0,2,0]]}");
    }

    @Test
    void onlyTheLayersOfABotAreTakenOver() {
        Drawing bot = new Drawing(2);
        bot.pointyHexes().item(EAST, ANT);
        bot.pointyHexes().layer("plan").mark(EAST, "red").heat(EAST, Double.NaN);
        bot.addShape("[\"plan\",\"line\",\"gold\",0,0,3,0]");
        Drawing drawing = new Drawing(2);
        drawing.chart("Score", 1, 7);
        drawing.addLayersOf(bot, 1);
        assertThat(write(drawing))
                .isEqualTo("{'turn':1,'charts':[['Score',null,7]],"
                        + "'draw':[[1,'plan','mark','red',1,0],[1,'plan','line','gold',0,0,3,0]]}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"nonsense", "[]", "[\"plan\",\"blob\",\"red\",0,0]", "[\"plan\",\"mark\",\"red\",0,0.5]"})
    void aMalformedShapeIsRefused(String json) {
        assertThatIllegalArgumentException().isThrownBy(() -> new Drawing(1).addShape(json));
    }

    @Test
    void layersAndTextsAreCutAtTheirLimits() {
        String line = draw(picture -> picture.layer("l")
                .label(EAST, "x".repeat(399) + "\uD83D\uDE00")
                .line(Collections.nCopies(50_000, EAST), "red"));
        assertThat(line).isEqualTo("{'turn':1,'draw':[[null,'l','label','" + "x".repeat(399) + "',1,0]]}");
    }

    @Test
    void voxelsHaveThreeCoordinates() {
        Drawing drawing = new Drawing(2);
        drawing.<Integer>voxels(cell -> cell, cell -> 2, cell -> 3).event("boom", "explodes", 1, 0);
        assertThat(write(drawing)).isEqualTo("{'turn':1,'events':[[null,'boom','explodes',1,2,3,0]]}");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> draw(picture -> {}))
                .withMessage("the cells of a round cannot change from voxels to pointy");
    }

    @Test
    void whatTheViewerCouldNotShowIsRefused() {
        Picture<Hex> picture = new Drawing(2).pointyHexes();
        picture.piece(1, 0, ANT, EAST);
        assertThatIllegalArgumentException().isThrownBy(() -> picture.piece(1, 0, ANT, EAST));
        assertThatIllegalArgumentException().isThrownBy(() -> picture.piece(1, 2, ANT, EAST));
        assertThatIllegalArgumentException().isThrownBy(() -> picture.item(new Hex(1_000_001, 0), ANT));
        assertThatIllegalArgumentException().isThrownBy(() -> writer.seenBy(2));
        assertThatIllegalArgumentException().isThrownBy(() -> writer.turn(1, false, new Drawing(3)));
        assertThatIllegalArgumentException().isThrownBy(() -> FilmWriter.to(lines::add, "", "", List.of()));
    }
}
