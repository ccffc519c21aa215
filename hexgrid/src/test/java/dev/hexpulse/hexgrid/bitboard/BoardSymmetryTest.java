package dev.hexpulse.hexgrid.bitboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.hexpulse.hexgrid.Axis;
import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.HexBounds;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BoardSymmetryTest {
    static List<PlainBoard> boards() {
        List<PlainBoard> boards = new ArrayList<>(PlainBoard.all());
        boards.add(new PlainBoard(
                "triangle",
                HexBounds.triangle(new Hex(4, 9), Direction.WEST, 12).toList()));
        return boards;
    }

    private static Hex turn(Hex hex, boolean reflection, int sixths) {
        return (reflection ? hex.reflect(Hex.ORIGIN, Axis.R) : hex).rotate(Hex.ORIGIN, sixths);
    }

    /** Tries every move that puts the first hex on the board. */
    private static boolean fits(List<Hex> hexes, boolean reflection, int sixths) {
        Set<Hex> all = new HashSet<>(hexes);
        return hexes.isEmpty()
                || hexes.stream()
                        .anyMatch(target -> hexes.stream()
                                .allMatch(hex -> all.contains(turn(hex.minus(hexes.get(0)), reflection, sixths)
                                        .plus(target))));
    }

    @ParameterizedTest
    @MethodSource("boards")
    void findsExactlyTheSymmetriesThatBruteForceFinds(PlainBoard plain) {
        assertThat(ArrayBitboards.of(plain.hexes()).symmetries())
                .map(symmetry -> (symmetry.isReflection() ? 6 : 0) + symmetry.sixths())
                .isEqualTo(IntStream.range(0, 12)
                        .filter(index -> fits(plain.hexes(), index >= 6, index % 6))
                        .boxed()
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("boards")
    void mapsCellsDirectionsAndSetsAlike(PlainBoard plain) {
        ArrayBitboards board = ArrayBitboards.of(plain.hexes());
        Random random = new Random(4);
        for (BoardSymmetry symmetry : board.symmetries()) {
            UnaryOperator<Hex> turn = vector -> turn(vector, symmetry.isReflection(), symmetry.sixths());
            UnaryOperator<Hex> map = hex -> turn.apply(hex.minus(board.hex(0))).plus(board.hex(symmetry.mapCell(0)));
            for (int cell = 0; cell < board.size(); cell++) {
                assertThat(board.hex(symmetry.mapCell(cell))).isEqualTo(map.apply(board.hex(cell)));
                assertThat(symmetry.unmapCell(symmetry.mapCell(cell))).isEqualTo(cell);
            }
            for (Direction direction : Direction.ALL) {
                assertThat(symmetry.mapDirection(direction).vector()).isEqualTo(turn.apply(direction.vector()));
            }
            Set<Hex> set = plain.randomSet(random, random.nextDouble());
            Set<Hex> mapped = Set.copyOf(set.stream().map(map).toList());
            long[] words = plain.wordsWithSpareBits(set);
            assertThat(symmetry.mapSet(words, board.all())).isEqualTo(plain.words(mapped));
            assertThat(symmetry.mapSet(words, words)).isEqualTo(plain.words(mapped));
            if (board.size() <= 64) {
                assertThat(symmetry.mapSet(plain.bitsWithSpareBits(set))).isEqualTo(plain.bits(mapped));
            }
        }
    }

    @Test
    void theCentreMayBeAHexACornerOrTheMiddleOfAnEdge() {
        assertThat(LongBitboards.of(new Hex(5, -9).disc(3)).symmetries()).hasSize(12);
        assertThat(LongBitboards.of(HexBounds.triangle(Hex.ORIGIN, Direction.EAST, 2))
                        .symmetries())
                .hasSize(6);
        assertThat(LongBitboards.of(HexBounds.parallelogram(Hex.ORIGIN, 4, 4)).symmetries())
                .hasSize(4);
        assertThat(LongBitboards.of(HexBounds.parallelogram(Hex.ORIGIN, 4, 3)).symmetries())
                .map(BoardSymmetry::toString)
                .containsExactly("BoardSymmetry[rotation by 0 degrees]", "BoardSymmetry[rotation by 180 degrees]");
    }

    @Test
    void aSetOfTheWrongSizeIsRefused() {
        BoardSymmetry identity =
                ArrayBitboards.of(Hex.ORIGIN.disc(5)).symmetries().get(0);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> identity.mapSet(1))
                .withMessage("a set of 91 cells is a long[], not a long");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> identity.mapSet(new long[2], new long[1]))
                .withMessage("a set of this board has 2 words, not 1");
    }
}
