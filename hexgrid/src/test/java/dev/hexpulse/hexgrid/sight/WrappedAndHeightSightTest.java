package dev.hexpulse.hexgrid.sight;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.OffsetLayout;
import dev.hexpulse.hexgrid.collect.HexMap;
import dev.hexpulse.hexgrid.memory.MapMemory;
import dev.hexpulse.hexgrid.wrap.Wraparound;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToIntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class WrappedAndHeightSightTest {
    @Test
    void sightAndMemoryWorkAcrossTheEdgeOfAWrappedMap() {
        Wraparound world = Wraparound.cylinder(OffsetLayout.ODD_R, 10);
        Sight flat = Sight.blockedBy(Hex.fromOddR(4, 2)::equals);
        Hex viewer = Hex.fromOddR(0, 2);
        assertThat(flat.across(world).canSee(viewer, Hex.fromOddR(8, 2))).isTrue();

        MapMemory<Hex, String> memory = MapMemory.of(world, ground -> true);
        Map<Hex, String> ground = new HexMap<>();
        flat.across(world).fieldOfView(viewer, 2).forEach(hex -> ground.put(hex, "grass"));
        memory.update(1, viewer.disc(2), ground);
        assertThat(memory.offMap()).isEmpty();
        assertThat(memory.cells()).contains(Hex.fromOddR(8, 2)).hasSize(19);
        assertThat(memory.get(Hex.fromOddR(-2, 2))).contains("grass");
    }

    @Test
    void aHillIsSeenOverOnlyFromHighEnough() {
        Hex last = new Hex(3, 0);
        assertThat(Sight.overHeights(hex -> new int[] {2, 1, 0, 0}[hex.q()]).canSee(Hex.ORIGIN, last))
                .isTrue();
        assertThat(Sight.overHeights(hex -> hex.q() == 1 ? 1 : 0).canSee(Hex.ORIGIN, last))
                .isFalse();
        assertThat(Sight.blockedBy(hex -> false)
                        .withHeights(hex -> hex.q() == 1 ? 1 : 0, 1)
                        .canSee(Hex.ORIGIN, last))
                .isTrue();
    }

    @Property(seed = "1", tries = 200)
    void aFieldOfViewAgreesWithMutualSight(@ForAll boolean hilly, @ForAll Random random) {
        Wraparound world = List.of(
                        Wraparound.cylinder(OffsetLayout.ODD_Q, 8),
                        Wraparound.torus(OffsetLayout.ODD_R, 7, 6),
                        Wraparound.hexagon(Hex.ORIGIN, 4),
                        Wraparound.hexagon(Hex.ORIGIN, 99))
                .get(random.nextInt(4));
        Map<Hex, Integer> heights = new HashMap<>();
        ToIntFunction<Hex> height = hex -> heights.computeIfAbsent(hex, absent -> random.nextInt(7));
        Sight walls = Sight.blockedBy(hex -> height.applyAsInt(hex) == 0).across(world);
        Sight sight = hilly ? walls.withHeights(height, random.nextInt(2)) : walls;
        List<Hex> near = world.within(Hex.ORIGIN, 6);
        assertThat(sight.fieldOfView(Hex.ORIGIN, 6))
                .containsExactlyInAnyOrderElementsOf(near.stream()
                        .filter(hex -> sight.canSee(Hex.ORIGIN, hex))
                        .toList())
                .containsExactlyInAnyOrderElementsOf(near.stream()
                        .filter(hex -> sight.canSee(hex, Hex.ORIGIN))
                        .toList());
        assertThat(heights.keySet()).allMatch(hex -> world.wrap(hex).equals(hex));
    }
}
