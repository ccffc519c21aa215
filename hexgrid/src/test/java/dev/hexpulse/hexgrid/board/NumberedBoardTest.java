package dev.hexpulse.hexgrid.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NumberedBoardTest {
    private static int[][] tableOf(List<Hex> hexes, Direction first, int turn) {
        return hexes.stream()
                .map(hex -> IntStream.range(0, 6)
                        .map(way -> hexes.indexOf(hex.neighbor(first.rotate(turn * way))))
                        .toArray())
                .toArray(int[][]::new);
    }

    @Property(seed = "1", tries = 300)
    void aBoardWithHolesAndIslandsGivesItsTableBack(
            @ForAll Direction first, @ForAll boolean clockwise, @ForAll Random random) {
        List<Hex> hexes = new ArrayList<>(
                Hex.ORIGIN.disc(4).stream().filter(hex -> random.nextInt(5) > 1).toList());
        Collections.shuffle(hexes, random);
        int[][] table = tableOf(hexes, first, clockwise ? 1 : -1);
        NumberedBoard board =
                clockwise ? NumberedBoard.clockwise(table, first) : NumberedBoard.counterClockwise(table, first);
        assertThat(tableOf(board.hexes(), first, clockwise ? 1 : -1)).isDeepEqualTo(table);
        assertThat(IntStream.range(0, table.length)).allMatch(cell -> board.numberOf(board.hex(cell)) == cell);

        int cell = random.nextInt(table.length);
        int way = random.nextInt(6);
        table[cell][way] = (table[cell][way] + 2 + random.nextInt(table.length)) % (table.length + 2) - 1;
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NumberedBoard.clockwise(table, first))
                .withMessageContaining("cell ");
    }

    @Test
    void aTableThatNoFlatBoardHasIsRefusedWithItsPlace() {
        int[][] ring = {{1, -1, -1, 2, -1, -1}, {2, -1, -1, 0, -1, -1}, {0, -1, -1, 1, -1, -1}};
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NumberedBoard.clockwise(ring, Direction.EAST))
                .withMessage("in the table of neighbours, cell 1 lists 2 in direction 0, but the other rows put no cell"
                        + " there");
    }
}
