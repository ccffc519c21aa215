package dev.hexpulse.hexgrid.bitboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import com.sun.management.ThreadMXBean;
import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArrayBitboardsTest {
    private final Random random = new Random(3);

    static List<PlainBoard> boards() {
        return PlainBoard.all();
    }

    /** Runs an operation into an array that is full of old bits, and then into its own argument. */
    private static void assertWrites(
            PlainBoard plain, Set<Hex> argument, BiFunction<long[], long[], long[]> operation, Set<Hex> expected) {
        long[] words = plain.words(expected);
        long[] set = plain.wordsWithSpareBits(argument);
        long[] before = set.clone();
        long[] into = new long[set.length];
        Arrays.fill(into, -1);
        assertThat(operation.apply(set, into)).isSameAs(into).isEqualTo(words);
        assertThat(set).isEqualTo(before);
        assertThat(operation.apply(set, set)).isEqualTo(words);
    }

    @ParameterizedTest
    @MethodSource("boards")
    void setsAgreeWithThePlainGeometry(PlainBoard plain) {
        ArrayBitboards board = ArrayBitboards.of(plain.hexes());
        for (int trial = 0; trial < 12; trial++) {
            Direction direction = Direction.EAST.rotate(trial);
            Set<Hex> set = plain.randomSet(random, trial < 6 ? 0.04 : random.nextDouble());
            Set<Hex> blockers = plain.randomSet(random, 0.3);
            long[] setWords = plain.wordsWithSpareBits(set);
            long[] blockerWords = plain.wordsWithSpareBits(blockers);
            int length = trial % 5 == 4 ? Integer.MAX_VALUE : trial % 5;
            Set<Hex> blocked = plain.rays(set, direction, length, blockers);
            assertThat(board.edge(direction)).isEqualTo(plain.words(plain.edge(direction)));
            assertWrites(plain, set, board::neighbors, plain.neighbors(set));
            assertWrites(plain, set, (from, into) -> board.shift(from, direction, into), plain.shift(set, direction));
            assertWrites(
                    plain,
                    set,
                    (from, into) -> board.rays(from, direction, length, into),
                    plain.rays(set, direction, length, Set.of()));
            assertWrites(plain, set, (from, into) -> board.rays(from, direction, length, blockerWords, into), blocked);
            assertWrites(
                    plain, blockers, (stops, into) -> board.rays(setWords, direction, length, stops, into), blocked);
        }
    }

    @ParameterizedTest
    @MethodSource("boards")
    void setOperationsAgreeWithJavasSets(PlainBoard plain) {
        ArrayBitboards board = ArrayBitboards.of(plain.hexes());
        Set<Hex> first = plain.randomSet(random, 0.5);
        Set<Hex> second = plain.randomSet(random, 0.5);
        long[] words = plain.wordsWithSpareBits(second);
        assertThat(board.all()).isEqualTo(plain.words(plain.where(hex -> true))).isNotSameAs(board.all());
        assertThat(board.setOf(second)).isEqualTo(plain.words(second));
        assertThat(board.hexesOf(words))
                .isEqualTo(plain.hexes().stream().filter(second::contains).toList());
        assertThat(board.count(words)).isEqualTo(second.size());
        assertWrites(
                plain,
                first,
                (set, into) -> board.and(set, words, into),
                plain.where(hex -> first.contains(hex) && second.contains(hex)));
        assertWrites(
                plain,
                first,
                (set, into) -> board.or(set, words, into),
                plain.where(hex -> first.contains(hex) || second.contains(hex)));
        assertWrites(
                plain,
                first,
                (set, into) -> board.andNot(set, plain.words(second), into),
                plain.where(hex -> first.contains(hex) && !second.contains(hex)));
        long[] changed = plain.words(second);
        for (int cell = 0; cell < board.size(); cell++) {
            assertThat(board.contains(changed, cell)).isEqualTo(second.contains(board.hex(cell)));
            if (first.contains(board.hex(cell))) {
                board.add(changed, cell);
            } else {
                board.remove(changed, cell);
            }
        }
        assertThat(changed).isEqualTo(plain.words(first));
    }

    @ParameterizedTest
    @MethodSource("boards")
    void masksOfACellAgreeWithThePlainGeometry(PlainBoard plain) {
        ArrayBitboards board = ArrayBitboards.of(plain.hexes());
        for (int trial = 0; trial < Math.min(20, 6 * board.size()); trial++) {
            int cell = random.nextInt(board.size());
            Hex hex = plain.hexes().get(cell);
            Direction direction = Direction.EAST.rotate(trial);
            int reach = plain.randomDistance(random, hex);
            Set<Hex> blockers = plain.randomSet(random, 0.3);
            assertThat(board.disc(cell, reach, board.all()))
                    .isEqualTo(plain.words(plain.where(to -> hex.distanceTo(to) <= reach)));
            assertThat(board.ring(cell, reach, board.all()))
                    .isEqualTo(plain.words(plain.where(to -> hex.distanceTo(to) == reach)));
            assertThat(board.ray(cell, direction, reach, board.all()))
                    .isEqualTo(plain.words(plain.rays(Set.of(hex), direction, reach, Set.of())));
            assertWrites(
                    plain,
                    blockers,
                    (stops, into) -> board.ray(cell, direction, reach, stops, into),
                    plain.rays(Set.of(hex), direction, reach, blockers));
        }
    }

    @ParameterizedTest
    @MethodSource("boards")
    void floodFillAgreesWithRegions(PlainBoard plain) {
        ArrayBitboards board = ArrayBitboards.of(plain.hexes());
        for (int trial = 0; trial < 12; trial++) {
            int steps = trial == 11 ? Integer.MAX_VALUE : trial;
            Set<Hex> starts = plain.randomSet(random, 2.0 / (board.size() + 1));
            Set<Hex> goals = plain.randomSet(random, 2.0 / (board.size() + 1));
            Set<Hex> open = plain.randomSet(random, 0.45 + 0.05 * trial);
            Set<Hex> filled = plain.floodFill(starts, open, Integer.MAX_VALUE);
            Set<Hex> near = plain.floodFill(starts, open, steps);
            long[] startWords = plain.wordsWithSpareBits(starts);
            long[] openWords = plain.wordsWithSpareBits(open);
            assertWrites(plain, starts, (set, into) -> board.floodFill(set, openWords, into), filled);
            assertWrites(plain, open, (set, into) -> board.floodFill(startWords, set, into), filled);
            assertWrites(plain, starts, (set, into) -> board.floodFill(set, openWords, steps, into), near);
            assertWrites(plain, open, (set, into) -> board.floodFill(startWords, set, steps, into), near);
            assertThat(board.connects(startWords, plain.wordsWithSpareBits(goals), openWords))
                    .isEqualTo(!Collections.disjoint(filled, goals));
        }
    }

    @ParameterizedTest
    @MethodSource("boards")
    void aFillCrossesBetweenTwoOpenCellsOnlyIfTheyAreNeighbors(PlainBoard plain) {
        ArrayBitboards board = ArrayBitboards.of(plain.hexes());
        for (int from = 0; from < board.size(); from++) {
            long[] start = board.setOf(List.of(board.hex(from)));
            long[] reached = board.newSet();
            for (int to = 0; to < board.size(); to++) {
                long[] open = start.clone();
                board.add(open, to);
                board.or(reached, board.floodFill(start, open, open), reached);
            }
            assertThat(reached).isEqualTo(board.disc(from, 1, board.newSet()));
        }
    }

    @Test
    void exactlyOnePlayerWinsAFullBoardOfHexWhileThreadsShareIt() {
        for (int side : new int[] {11, 19}) {
            ArrayBitboards board = ArrayBitboards.parallelogram(side, side);
            long[] top = board.edge(Direction.NORTH_WEST);
            long[] bottom = board.edge(Direction.SOUTH_EAST);
            long[] left = board.edge(Direction.WEST);
            long[] right = board.edge(Direction.EAST);
            long decided = IntStream.range(0, 2000)
                    .parallel()
                    .filter(seed -> {
                        long[] black =
                                new SplittableRandom(seed).longs(top.length).toArray();
                        long[] white = board.andNot(board.all(), black, board.newSet());
                        return board.connects(top, bottom, black) != board.connects(left, right, white);
                    })
                    .count();
            assertThat(decided).isEqualTo(2000);
        }
    }

    @Test
    void aBoardOfThousandsOfCellsIsFilledLikeASmallOne() {
        PlainBoard plain = new PlainBoard("spiral", Hex.ORIGIN.spiral(50));
        ArrayBitboards board = ArrayBitboards.of(plain.hexes());
        Set<Hex> open = plain.randomSet(random, 0.55);
        Set<Hex> starts = Set.copyOf(Hex.ORIGIN.ring(1));
        Set<Hex> filled = plain.floodFill(starts, open, Integer.MAX_VALUE);
        assertThat(filled).hasSizeGreaterThan(1000);
        assertThat(board.floodFill(board.setOf(starts), board.setOf(open), board.newSet()))
                .isEqualTo(plain.words(filled));
    }

    @Test
    void theReadyShapesAreInReadingOrderAndHaveALimit() {
        assertThat(ArrayBitboards.hexagon(6).hexes()).isEqualTo(Hex.ORIGIN.disc(6));
        assertThat(ArrayBitboards.parallelogram(13, 7).hex(2 * 13 + 5)).isEqualTo(new Hex(5, 2));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ArrayBitboards.hexagon(591))
                .withMessage("a bitboard cannot have more cells than 1048576");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ArrayBitboards.parallelogram(65_536, 65_536))
                .withMessage("a bitboard cannot have more cells than 1048576");
    }

    @Test
    void warmCallsAllocateNothing() {
        ArrayBitboards board = ArrayBitboards.hexagon(7);
        BoardSymmetry symmetry = board.symmetries().get(1);
        long[] all = board.all();
        long[] set = board.newSet();
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        // The JVM itself allocates now and then, when it links or compiles a method; so the best pass counts.
        long fewest = Long.MAX_VALUE;
        for (int pass = 0; pass < 10; pass++) {
            long before = thread.getCurrentThreadAllocatedBytes();
            board.neighbors(board.ring(80, 2, set), set);
            board.rays(board.shift(set, Direction.WEST, set), Direction.EAST, 3, set);
            board.floodFill(board.ray(80, Direction.EAST, 3, set, set), all, 2, set);
            board.connects(symmetry.mapSet(set, set), all, all);
            board.floodFill(set, all, set);
            fewest = Math.min(fewest, thread.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(set).isEqualTo(all);
        assertThat(fewest).isZero();
    }

    @Test
    void badInputIsRefusedWithItsCause() {
        ArrayBitboards board = ArrayBitboards.parallelogram(11, 11);
        long[] set = board.newSet();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> board.neighbors(set, new long[3]))
                .withMessage("a set of this board has 2 words, not 3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> board.connects(set, set, new long[1]))
                .withMessage("a set of this board has 2 words, not 1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> board.disc(0, -1, set))
                .withMessage("negative radius: -1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> board.ray(0, Direction.EAST, -1, set))
                .withMessage("negative length: -1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> board.rays(set, Direction.EAST, -1, set))
                .withMessage("negative length: -1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> board.floodFill(set, set, -1, set))
                .withMessage("negative steps: -1");
        assertThatIndexOutOfBoundsException()
                .isThrownBy(() -> board.add(set, 121))
                .withMessage("no cell has the number 121");
        assertThatIndexOutOfBoundsException()
                .isThrownBy(() -> board.contains(set, -1))
                .withMessage("no cell has the number -1");
    }
}
