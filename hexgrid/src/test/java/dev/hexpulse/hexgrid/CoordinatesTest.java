package dev.hexpulse.hexgrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CoordinatesTest {
    @Test
    void offsetConversionIsCorrectForNegativeCoordinates() {
        Hex hex = Hex.fromOddR(0, -1);
        assertThat(hex).isEqualTo(new Hex(1, -1));
        assertThat(hex.neighbors().stream().map(Hex::toOddR))
                .containsExactlyInAnyOrder(
                        new Offset(-1, -1),
                        new Offset(1, -1),
                        new Offset(0, -2),
                        new Offset(1, -2),
                        new Offset(0, 0),
                        new Offset(1, 0));
    }

    @Test
    void twoHexesNeverShareAnOffsetCell() {
        assertThat(OffsetLayout.ODD_Q.toOffset(new Hex(1, -1))).isEqualTo(new Offset(1, -1));
        assertThat(OffsetLayout.ODD_Q.toOffset(new Hex(1, 0))).isEqualTo(new Offset(1, 0));
    }

    @Property(seed = "1")
    void everyLayoutSurvivesARoundTrip(@ForAll Random random) {
        Hex hex = RandomHexes.near(random, random.nextBoolean() ? 5 : 500_000_000);
        for (OffsetLayout layout : OffsetLayout.values()) {
            assertThat(layout.toHex(layout.toOffset(hex))).isEqualTo(hex);
        }
        for (DoubledLayout layout : DoubledLayout.values()) {
            assertThat(layout.toHex(layout.toDoubled(hex))).isEqualTo(hex);
        }
        assertThat(hex.toOddR()).isEqualTo(OffsetLayout.ODD_R.toOffset(hex));
        assertThat(Hex.cube(hex.q(), hex.r(), hex.s())).isEqualTo(hex);
    }

    @Property(seed = "2")
    void eachLayoutStaggersTheLinesThatItsNameSays(@ForAll OffsetLayout layout, @ForAll Random random) {
        Hex pair = RandomHexes.near(random, 9);
        Hex hex = layout.toHex(pair.q(), pair.r());
        int line = layout.isPointy() ? pair.r() : pair.q();
        int place = layout.isPointy() ? pair.q() : pair.r();
        int stagger = Math.floorMod(line, 2) * (layout.name().startsWith("ODD") ? 1 : -1);
        assertThat(
                        layout.isPointy()
                                ? DoubledLayout.DOUBLE_WIDTH.toDoubled(hex).col()
                                : DoubledLayout.DOUBLE_HEIGHT.toDoubled(hex).row())
                .isEqualTo(2 * place + stagger);
    }

    @Property(seed = "3")
    void distanceIsAMetricThatMovingTurningAndMirroringKeep(
            @ForAll Random random, @ForAll Axis axis, @ForAll int sixths) {
        Hex a = RandomHexes.near(random, 50);
        Hex b = RandomHexes.near(random, 50);
        Hex c = RandomHexes.near(random, 50);
        assertThat(a.distanceTo(a)).isZero();
        assertThat(a.distanceTo(b))
                .isEqualTo(b.distanceTo(a))
                .isLessThanOrEqualTo(a.distanceTo(c) + c.distanceTo(b))
                .isEqualTo(a.plus(c).distanceTo(b.plus(c)))
                .isEqualTo(a.rotate(c, sixths).distanceTo(b.rotate(c, sixths)))
                .isEqualTo(a.reflect(c, axis).distanceTo(b.reflect(c, axis)));
        assertThat(a.reflect(c, axis).reflect(c, axis)).isEqualTo(a);
        assertThat(a.rotate(c, 3)).isEqualTo(c.plus(c.minus(a)));
    }

    @Test
    void turningIsClockwiseAndMirroringKeepsItsAxis() {
        for (Direction direction : Direction.ALL) {
            assertThat(direction.vector().rotate(Hex.ORIGIN, 1))
                    .isEqualTo(direction.rotate(1).vector());
        }
        assertThat(Direction.EAST.rotate(1)).isEqualTo(Direction.SOUTH_EAST);
        assertThat(Diagonal.NORTH.opposite().vector()).isEqualTo(new Hex(-1, 2));
        assertThat(Hex.ORIGIN.diagonals()).hasSize(6).isSubsetOf(Hex.ORIGIN.ring(2));
        assertThat(Stream.of(Axis.values()).map(axis -> Hex.cube(1, 2, -3).reflect(Hex.ORIGIN, axis)))
                .containsExactly(Hex.cube(1, -3, 2), Hex.cube(-3, 2, 1), Hex.cube(2, 1, -3));
    }

    @Property(seed = "4")
    void theDirectionTowardsAHexLeadsCloserAndTurnsWithIt(@ForAll Random random) {
        Hex from = RandomHexes.near(random, 6);
        Hex to = RandomHexes.near(random, 6);
        assertThat(from.directionTo(to).isEmpty()).isEqualTo(from.equals(to));
        from.directionTo(to).ifPresent(direction -> {
            assertThat(from.thickLineTo(to)).contains(from.neighbor(direction));
            assertThat(from.directionTo(to.rotate(from, 1))).contains(direction.rotate(1));
        });
    }

    @Test
    void arithmeticThatOverflowsThrows() {
        Hex far = new Hex(Integer.MAX_VALUE, Integer.MAX_VALUE);
        List<Runnable> sums = List.of(
                far::s,
                far::toOddR,
                far::neighbors,
                () -> far.plus(far),
                () -> far.times(2),
                () -> far.disc(1),
                () -> far.ring(1),
                () -> far.distanceTo(Hex.ORIGIN),
                () -> far.rotate(Hex.ORIGIN, 1),
                () -> Hex.fromOddR(Integer.MIN_VALUE, 2),
                () -> DoubledLayout.DOUBLE_WIDTH.toDoubled(far));
        assertThat(sums).allSatisfy(sum -> assertThatThrownBy(sum::run).isInstanceOf(ArithmeticException.class));
    }

    @Test
    void impossibleCoordinatesAreRefusedWithTheirValues() {
        assertThatIllegalArgumentException().isThrownBy(() -> Hex.cube(1, 2, 3)).withMessageContaining("(1, 2, 3)");
        assertThatIllegalArgumentException().isThrownBy(() -> Hex.cube(Integer.MAX_VALUE, Integer.MAX_VALUE, 2));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Doubled(0, -1))
                .withMessageContaining("(0, -1)");
    }

    @Property(seed = "5", tries = 10)
    void hashCodesSpreadOverAHashMapsBuckets(@ForAll Random random) {
        int[] hashes = HexBounds.parallelogram(RandomHexes.near(random, 300), 200, 200).stream()
                .mapToInt(Hex::hashCode)
                .toArray();
        assertThat(IntStream.of(hashes).distinct().count()).isEqualTo(40_000);
        // Random numbers would fill about 29,900 of 65,536 buckets.
        assertThat(IntStream.of(hashes)
                        .map(hash -> (hash ^ hash >>> 16) & 0xFFFF)
                        .distinct()
                        .count())
                .isGreaterThan(28_000);
    }
}
