package dev.hexpulse.hexgrid.border;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.hexgrid.Diagonal;
import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.RandomHexes;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BorderTest {
    @Property(seed = "1")
    void anEdgeOrAVertexIsTheSameFromEveryHexThatHasIt(@ForAll Random random, @ForAll Direction side) {
        Hex hex = RandomHexes.near(random, 9);
        Edge edge = new Edge(hex, side);
        assertThat(edge).isEqualTo(Edge.between(hex.neighbor(side), hex));
        assertThat(edge.hexes()).contains(hex).isSorted();
        for (Vertex end : edge.vertices()) {
            assertThat(end.hexes())
                    .containsAll(edge.hexes())
                    .allMatch(other -> Diagonal.ALL.stream()
                                    .filter(corner -> new Vertex(other, corner).equals(end))
                                    .count()
                            == 1);
            assertThat(end.edges()).contains(edge);
            assertThat(end.neighbors())
                    .hasSize(3)
                    .allMatch(other -> other.neighbors().contains(end));
        }
    }

    @Test
    void aRingHasAnOuterLoopAndAHole() {
        assertThat(Outline.loops(Hex.ORIGIN.ring(1))).extracting(List::size).containsExactlyInAnyOrder(18, 6);
    }

    @Property(seed = "2")
    void theLoopsUseEveryBorderEdgeOnce(@ForAll Random random) {
        Set<Hex> region = RandomHexes.some(random, 4, 0.6);
        List<Set<Vertex>> walked = new ArrayList<>();
        for (List<Vertex> loop : Outline.loops(region)) {
            IntStream.range(0, loop.size())
                    .forEach(i -> walked.add(Set.of(loop.get(i), loop.get((i + 1) % loop.size()))));
        }
        assertThat(walked)
                .containsExactlyInAnyOrderElementsOf(Outline.edges(region).stream()
                        .map(edge -> Set.copyOf(edge.vertices()))
                        .toList());
    }
}
