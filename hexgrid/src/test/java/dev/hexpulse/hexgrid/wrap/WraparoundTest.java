package dev.hexpulse.hexgrid.wrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.OffsetLayout;
import dev.hexpulse.hexgrid.RandomHexes;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class WraparoundTest {
    @Test
    void distanceCrossesTheEdgeOfTheMap() {
        Wraparound map = Wraparound.cylinder(OffsetLayout.ODD_R, 10);
        assertThat(Stream.of(Hex.fromOddR(9, 0), Hex.fromOddR(9, 1), Hex.fromOddR(8, 3))
                        .map(hex -> map.distance(Hex.ORIGIN, hex)))
                .containsExactly(1, 1, 3);
    }

    @Property(seed = "1")
    void distanceIsTheFewestStepsBetweenNeighbours(@ForAll Random random, @ForAll OffsetLayout layout) {
        int width = 2 + 2 * random.nextInt(6);
        for (Wraparound map : List.of(
                Wraparound.cylinder(layout, width),
                Wraparound.torus(layout, width, 2 + 2 * random.nextInt(6)),
                Wraparound.hexagon(RandomHexes.near(random, 5), random.nextInt(6)))) {
            Hex from = RandomHexes.near(random, 1000);
            Hex to = map.wrap(from.plus(RandomHexes.near(random, 9)));
            int steps = map.distance(from, to);
            assertThat(map.distance(to, from)).isEqualTo(steps);
            assertThat(map.wrap(map.nearestImage(from, to))).isEqualTo(to);
            assertThat(map.within(from, steps)).contains(to);
            assertThat(steps == 0 ? List.of() : map.within(from, steps - 1)).doesNotContain(to);
            assertThat(map.neighbors(to)).allMatch(other -> map.neighbors(other).contains(to));
        }
    }

    @Test
    void aHexagonWrapsOntoItself() {
        Hex center = new Hex(-4, 9);
        assertThat(Hex.ORIGIN.disc(30).stream().map(Wraparound.hexagon(center, 3)::wrap))
                .hasSameElementsAs(center.disc(3));
    }

    @Test
    void edgesThatCannotFitTogetherAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Wraparound.torus(OffsetLayout.ODD_R, 5, 7))
                .withMessageContaining("even");
    }
}
