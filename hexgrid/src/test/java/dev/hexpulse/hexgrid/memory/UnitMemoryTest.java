package dev.hexpulse.hexgrid.memory;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.Topology;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UnitMemoryTest {
    private record Orc(String name, Hex at) {}

    private final UnitMemory<Hex, Orc> memory = UnitMemory.builder(Topology.hexPlane(), Orc::at, orc -> 1)
            .id(orc -> Optional.ofNullable(orc.name()))
            .maxAge(3)
            .build();

    private static List<Orc> nameless(int... qs) {
        return IntStream.of(qs).mapToObj(q -> new Orc(null, new Hex(q, 0))).toList();
    }

    @Test
    void aUnitWithAnIdIsFollowedUntilItExpires() {
        memory.update(1, List.of(), List.of(new Orc("a", Hex.ORIGIN)));
        memory.update(2, List.of(), List.of(new Orc("a", new Hex(9, 9))));
        UnitMemory<Hex, Orc> snapshot = memory.copy();
        memory.update(5, List.of(), List.of());
        assertThat(memory.sightings()).containsExactly(new Seen<>(new Orc("a", new Hex(9, 9)), 2));
        memory.update(6, List.of(), List.of());
        assertThat(memory.lastSeen("a")).isEmpty();
        assertThat(snapshot.lastSeen("a")).isPresent();
    }

    @Test
    void aUnitOutOfSightCanBeWhereItCouldWalkUnseen() {
        memory.update(1, List.of(), nameless(0));
        assertThat(memory.possibleCells(memory.sightings().get(0), hex -> true)).containsExactly(Hex.ORIGIN);
        memory.update(3, List.of(Hex.ORIGIN, new Hex(1, 0)), List.of());
        assertThat(memory.possibleCells(memory.sightings().get(0), hex -> hex.r() == 0 && hex.q() != -1))
                .containsExactly(new Hex(2, 0));
    }

    @Test
    void unitsWithoutIdsThatWalkInALineLeaveNoExtraSighting() {
        memory.update(1, List.of(), nameless(0, 1, 2, 3));
        memory.update(2, List.of(), nameless(1, 2, 3, 4));
        assertThat(memory.sightings()).extracting(Seen::turn).containsExactly(2, 2, 2, 2);
    }

    @Test
    void aUnitTooFarFromAnySightingIsAnotherOne() {
        memory.update(1, List.of(), nameless(0));
        memory.update(2, List.of(), nameless(2));
        assertThat(memory.sightings()).extracting(Seen::turn).containsExactly(1, 2);
        memory.forgetIf(orc -> orc.at().q() == 0);
        assertThat(memory.sightings()).hasSize(1);
    }
}
