package dev.hexpulse.hexgrid.sight;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.hexgrid.Axis;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.RandomHexes;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SightTest {
    @Test
    void aWallHidesBothWays() {
        Sight sight = Sight.blockedBy(new Hex(-1, 0)::equals);
        assertThat(sight.canSee(Hex.ORIGIN, new Hex(-2, -1))).isFalse();
        assertThat(sight.canSee(new Hex(-2, -1), Hex.ORIGIN)).isFalse();
        assertThat(sight.canSee(Hex.ORIGIN, new Hex(-1, 0))).isTrue();
    }

    @Test
    void aLineAlongAnEdgeNeedsOneClearSide() {
        Hex far = new Hex(2, 2);
        assertThat(Sight.blockedBy(Set.of(new Hex(1, 0), new Hex(2, 1))::contains)
                        .canSee(Hex.ORIGIN, far))
                .isTrue();
        assertThat(Sight.blockedBy(Set.of(new Hex(1, 0), new Hex(1, 2))::contains)
                        .canSee(Hex.ORIGIN, far))
                .isFalse();
    }

    @Property(seed = "1")
    void theFieldOfViewIsExactlyWhatSeesTheViewer(@ForAll Random random) {
        Sight sight = Sight.blockedBy(RandomHexes.some(random, 14, random.nextDouble() * 0.3)::contains);
        Hex viewer = RandomHexes.near(random, 3);
        assertThat(List.copyOf(sight.fieldOfView(viewer, 12)))
                .isEqualTo(viewer.disc(12).stream()
                        .filter(hex -> sight.canSee(hex, viewer))
                        .toList())
                .isEqualTo(viewer.disc(12).stream()
                        .filter(hex -> sight.canSee(viewer, hex))
                        .toList());
    }

    @Property(seed = "2")
    void sightIsTheSameOnAMirroredMap(@ForAll Random random, @ForAll Axis axis) {
        Set<Hex> walls = RandomHexes.some(random, 8, 0.15);
        Hex center = RandomHexes.near(random, 50);
        UnaryOperator<Hex> mirror = hex -> hex.reflect(center, axis);
        assertThat(
                        Sight.blockedBy(hex -> walls.contains(mirror.apply(hex)))
                                .fieldOfView(mirror.apply(Hex.ORIGIN), 8)
                                .stream()
                                .map(mirror))
                .hasSameElementsAs(Sight.blockedBy(walls::contains).fieldOfView(Hex.ORIGIN, 8));
    }
}
