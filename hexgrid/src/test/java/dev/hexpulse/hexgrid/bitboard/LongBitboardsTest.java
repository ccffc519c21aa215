package dev.hexpulse.hexgrid.bitboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import dev.hexpulse.hexgrid.Axis;
import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.HexBounds;
import dev.hexpulse.hexgrid.board.NumberedBoard;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LongBitboardsTest {
    private final Random random = new Random(2);

    static List<PlainBoard> boards() {
        return PlainBoard.all().stream()
                .filter(plain -> plain.hexes().size() <= 64)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("boards")
    void setsAgreeWithThePlainGeometry(PlainBoard plain) {
        LongBitboards board = LongBitboards.of(plain.hexes());
        assertThat(board.hexesOf(board.all())).isEqualTo(plain.hexes());
        assertThat(Long.bitCount(board.all())).isEqualTo(board.size());
        for (int trial = 0; trial < 18; trial++) {
            Direction direction = Direction.EAST.rotate(trial);
            Set<Hex> set = plain.randomSet(random, random.nextDouble());
            Set<Hex> blockers = plain.randomSet(random, 0.3);
            long bits = plain.bitsWithSpareBits(set);
            int length = trial % 5 == 4 ? Integer.MAX_VALUE : trial % 5;
            assertThat(board.setOf(set)).isEqualTo(plain.bits(set));
            assertThat(board.hexesOf(bits))
                    .isEqualTo(plain.hexes().stream().filter(set::contains).toList());
            assertThat(board.neighbors(bits)).isEqualTo(plain.bits(plain.neighbors(set)));
            assertThat(board.shift(bits, direction)).isEqualTo(plain.bits(plain.shift(set, direction)));
            assertThat(board.edge(direction)).isEqualTo(plain.bits(plain.edge(direction)));
            assertThat(board.rays(bits, direction, length))
                    .isEqualTo(plain.bits(plain.rays(set, direction, length, Set.of())));
            assertThat(board.rays(bits, direction, length, plain.bitsWithSpareBits(blockers)))
                    .isEqualTo(plain.bits(plain.rays(set, direction, length, blockers)));
        }
    }

    @ParameterizedTest
    @MethodSource("boards")
    void masksOfEachCellAgreeWithThePlainGeometry(PlainBoard plain) {
        LongBitboards board = LongBitboards.of(plain.hexes());
        for (int cell = 0; cell < board.size(); cell++) {
            Hex hex = plain.hexes().get(cell);
            Direction direction = Direction.EAST.rotate(random.nextInt(6));
            int reach = plain.randomDistance(random, hex);
            Set<Hex> blockers = plain.randomSet(random, 0.4);
            assertThat(board.numberOf(hex)).isEqualTo(cell);
            assertThat(board.neighbor(cell, direction)).isEqualTo(plain.hexes().indexOf(hex.neighbor(direction)));
            assertThat(board.disc(cell, reach)).isEqualTo(plain.bits(plain.where(to -> hex.distanceTo(to) <= reach)));
            assertThat(board.ring(cell, reach)).isEqualTo(plain.bits(plain.where(to -> hex.distanceTo(to) == reach)));
            assertThat(board.ray(cell, direction, reach))
                    .isEqualTo(plain.bits(plain.rays(Set.of(hex), direction, reach, Set.of())));
            assertThat(board.ray(cell, direction, reach, plain.bitsWithSpareBits(blockers)))
                    .isEqualTo(plain.bits(plain.rays(Set.of(hex), direction, reach, blockers)));
        }
    }

    @ParameterizedTest
    @MethodSource("boards")
    void floodFillAgreesWithRegions(PlainBoard plain) {
        LongBitboards board = LongBitboards.of(plain.hexes());
        for (int steps = 0; steps < 12; steps++) {
            Set<Hex> starts = plain.randomSet(random, 0.05);
            Set<Hex> goals = plain.randomSet(random, 0.05);
            Set<Hex> open = plain.randomSet(random, 0.45 + 0.05 * steps);
            Set<Hex> filled = plain.floodFill(starts, open, Integer.MAX_VALUE);
            long startBits = plain.bitsWithSpareBits(starts);
            long openBits = plain.bitsWithSpareBits(open);
            assertThat(board.floodFill(startBits, openBits)).isEqualTo(plain.bits(filled));
            assertThat(board.floodFill(startBits, openBits, steps))
                    .isEqualTo(plain.bits(plain.floodFill(starts, open, steps)));
            assertThat(board.connects(startBits, plain.bitsWithSpareBits(goals), openBits))
                    .isEqualTo(!Collections.disjoint(filled, goals));
        }
    }

    @Test
    void aFillReachesTheFarEndOfTheLongestBoard() {
        LongBitboards line = LongBitboards.of(HexBounds.parallelogram(Hex.ORIGIN, 64, 1));
        assertThat(line.floodFill(1, -1)).isEqualTo(-1);
        assertThat(line.ray(0, Direction.EAST, 63)).isEqualTo(-2);
    }

    @Test
    void theReadyShapesAreInReadingOrder() {
        for (int radius = 0; radius <= 4; radius++) {
            assertThat(LongBitboards.hexagon(radius).hexes()).isEqualTo(Hex.ORIGIN.disc(radius));
            assertThat(LongBitboards.parallelogram(radius, 7).hexes())
                    .isEqualTo(PlainBoard.parallelogram(radius, 7).hexes());
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LongBitboards.hexagon(5))
                .withMessageContaining("use ArrayBitboards");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LongBitboards.hexagon(-1))
                .withMessage("negative radius: -1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LongBitboards.parallelogram(-2, -2))
                .withMessage("negative width: -2");
    }

    @Test
    void aNumberedBoardKeepsItsNumbers() {
        // CodinGame's spiral: each ring starts in the east and runs anticlockwise.
        List<Hex> spiral = Hex.ORIGIN.spiral(3).stream()
                .map(hex -> hex.reflect(Hex.ORIGIN, Axis.R).rotate(Hex.ORIGIN, 3))
                .toList();
        int[][] table = spiral.stream()
                .map(hex -> IntStream.range(0, 6)
                        .map(way -> spiral.indexOf(hex.neighbor(Direction.EAST.rotate(-way))))
                        .toArray())
                .toArray(int[][]::new);
        assertThat(table[1]).containsExactly(7, 8, 2, 0, 6, 18);
        NumberedBoard numbered = NumberedBoard.counterClockwise(table, Direction.EAST);
        LongBitboards board = LongBitboards.of(numbered);
        assertThat(board.ring(0, 1)).isEqualTo(0b1111110);
        assertThat(board.ray(0, Direction.EAST, 3)).isEqualTo((1L << 1) | (1L << 7) | (1L << 19));
        assertThat(board.shift(1L << 1, Direction.NORTH_EAST)).isEqualTo(1L << 8);
        assertThat(ArrayBitboards.of(numbered).hexes()).isEqualTo(spiral);
    }

    @Test
    void badInputIsRefusedWithItsCause() {
        LongBitboards board = LongBitboards.of(Hex.ORIGIN.disc(1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LongBitboards.of(HexBounds.disc(Hex.ORIGIN, 1_000_000)))
                .withMessage("use ArrayBitboards for more cells than 64");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LongBitboards.of(List.of(Hex.ORIGIN, Hex.ORIGIN)))
                .withMessage("a hex is listed twice: Hex[q=0, r=0]");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LongBitboards.of(List.of(new Hex(0, Integer.MIN_VALUE))))
                .withMessageContaining("past 100,000,000");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> board.setOf(List.of(new Hex(2, 0))))
                .withMessage("a hex is not on the board: Hex[q=2, r=0]");
        assertThatIllegalArgumentException().isThrownBy(() -> board.ring(0, -1)).withMessage("negative radius: -1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> board.ray(0, Direction.EAST, -2))
                .withMessage("negative length: -2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> board.rays(1, Direction.EAST, -2))
                .withMessage("negative length: -2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> board.floodFill(1, 1, -3))
                .withMessage("negative steps: -3");
        assertThatIndexOutOfBoundsException().isThrownBy(() -> board.disc(7, 1));
        assertThatIndexOutOfBoundsException().isThrownBy(() -> board.ray(-1, Direction.EAST, 1));
        assertThat(board.numberOf(new Hex(2, 0))).isEqualTo(NumberedBoard.NONE);
    }
}
