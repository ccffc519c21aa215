package dev.hexpulse.hexgrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShapesTest {
    @Test
    void aRingOfRadiusZeroIsItsCentre() {
        assertThat(new Hex(2, -1).ring(0)).containsExactly(new Hex(2, -1));
    }

    @Test
    void aRingAtTheBorderKeepsWhatIsOnTheBoard() {
        HexShape board = HexShape.rectangle(OffsetLayout.ODD_R, new Offset(0, 0), 5, 5);
        assertThat(Hex.ORIGIN.ring(2).stream().filter(board::contains).map(Hex::toOddR))
                .containsExactly(new Offset(2, 0), new Offset(1, 1), new Offset(1, 2), new Offset(0, 2));
    }

    @Property(seed = "1")
    void roundShapesComeInTheirDocumentedOrder(@ForAll Random random, @ForAll @IntRange(min = 1, max = 7) int radius) {
        Hex center = RandomHexes.near(random, 99);
        List<Hex> ring = center.ring(radius);
        assertThat(center.ring(1)).isEqualTo(center.neighbors());
        assertThat(ring).hasSize(6 * radius).startsWith(center.plus(new Hex(radius, 0)));
        for (int i = 0; i < ring.size(); i++) {
            assertThat(ring.get(i).distanceTo(center)).isEqualTo(radius);
            assertThat(ring.get(i).distanceTo(ring.get((i + 1) % ring.size()))).isOne();
        }
        assertThat(center.spiral(radius)).startsWith(center).endsWith(ring.toArray(Hex[]::new));
        assertThat(center.disc(radius))
                .isEqualTo(center.spiral(radius).stream().sorted().toList());
    }

    @Property(seed = "2", tries = 100)
    void sizeAndContainsAgreeWithIterating(
            @ForAll Random random, @ForAll Direction direction, @ForAll OffsetLayout layout) {
        Hex a = RandomHexes.near(random, 5);
        Hex b = RandomHexes.near(random, 5);
        int n = random.nextInt(6);
        int m = random.nextInt(7);
        HexBounds triangle = HexBounds.triangle(a, direction, n);
        assertThat(triangle.size()).isEqualTo(n * (n + 1L) / 2);
        assertThat(HexBounds.parallelogram(a, n, m).size()).isEqualTo((long) n * m);
        for (HexShape shape : List.of(
                HexShape.ring(a, n),
                HexShape.spiral(a, n, m),
                HexShape.wedge(a, n, direction, m),
                HexShape.line(a, b),
                HexShape.rectangle(layout, new Offset(b.q(), b.r()), n, m),
                HexBounds.parallelogram(a, n, m),
                triangle,
                triangle.grow(m - 2),
                HexBounds.disc(b, m).intersect(triangle),
                HexBounds.enclosing(List.of(a, b, Hex.ORIGIN)))) {
            assertThat(shape.toList()).hasSize((int) shape.size());
            assertThat(Hex.ORIGIN.disc(28).stream().filter(shape::contains).toList())
                    .isEqualTo(shape.stream().sorted().toList());
        }
    }

    @Property(seed = "3")
    void rangesIntersectInTheHexesThatBothHold(@ForAll Random random) {
        HexBounds a = HexBounds.disc(RandomHexes.near(random, 5), random.nextInt(6));
        HexBounds b = HexBounds.disc(RandomHexes.near(random, 5), random.nextInt(6));
        List<Hex> both = a.stream().filter(b::contains).toList();
        assertThat(a.intersect(b).toList()).isEqualTo(both);
        assertThat((Object) a.intersect(b)).isEqualTo(HexBounds.enclosing(both));
    }

    @Test
    void aWedgeOfOneSixthIsATriangle() {
        assertThat(HexShape.wedge(Hex.ORIGIN, 3, Direction.NORTH_EAST, 1))
                .containsExactlyInAnyOrderElementsOf(HexBounds.triangle(Hex.ORIGIN, Direction.NORTH_EAST, 4));
    }

    @Test
    void aHugeShapeIsIteratedWithoutAList() {
        HexBounds huge = HexBounds.disc(Hex.ORIGIN, 1_000_000_000);
        assertThat(huge.size()).isEqualTo(3_000_000_003_000_000_001L);
        assertThat(huge.stream().findFirst()).contains(new Hex(0, -1_000_000_000));
        assertThat(huge.min(Axis.S)).isEqualTo(-huge.max(Axis.Q));
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, Integer.MIN_VALUE, 3_000_000, Integer.MAX_VALUE})
    void aNegativeOrHugeRadiusIsRefusedWithItsValue(int radius) {
        Hex hex = new Hex(5, 5);
        for (IntFunction<List<Hex>> shape : List.<IntFunction<List<Hex>>>of(hex::ring, hex::disc, hex::spiral)) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> shape.apply(radius))
                    .withMessageContaining(" " + radius);
        }
    }

    @Test
    void aLineAlongAnEdgeTakesTheEarlierHexOrBoth() {
        assertThat(Hex.ORIGIN.lineTo(new Hex(1, 1))).containsExactly(Hex.ORIGIN, new Hex(1, 0), new Hex(1, 1));
        assertThat(Hex.ORIGIN.thickLineTo(new Hex(1, 1)))
                .containsExactly(Hex.ORIGIN, new Hex(1, 0), new Hex(0, 1), new Hex(1, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> Hex.ORIGIN.lineTo(new Hex(20_000_000, 0)));
    }

    @Property(seed = "4")
    void aLineIsUnbrokenReversibleAndMovesWithItsEnds(@ForAll Random random) {
        Hex a = RandomHexes.near(random, 8);
        Hex b = RandomHexes.near(random, 8);
        Hex shift = RandomHexes.near(random, 1_000_000_000);
        List<Hex> line = a.lineTo(b);
        assertThat(line).hasSize(a.distanceTo(b) + 1).startsWith(a).endsWith(b).isSubsetOf(a.thickLineTo(b));
        assertThat(IntStream.range(1, line.size()))
                .allMatch(i -> line.get(i - 1).distanceTo(line.get(i)) == 1);
        List<Hex> back = new ArrayList<>(b.lineTo(a));
        Collections.reverse(back);
        assertThat(back).isEqualTo(line);
        assertThat(a.plus(shift).lineTo(b.plus(shift)))
                .isEqualTo(line.stream().map(shift::plus).toList());
        assertThat(a.thickLineTo(b.rotate(a, 1)))
                .hasSameElementsAs(
                        a.thickLineTo(b).stream().map(hex -> hex.rotate(a, 1)).toList());
    }
}
