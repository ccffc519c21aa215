package dev.hexpulse.hexgrid.memory;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.RandomHexes;
import dev.hexpulse.hexgrid.Topology;
import dev.hexpulse.hexgrid.wrap.Wraparound;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Compares the memories with a simple model that keeps the whole history and computes each answer from it. */
class MemoryReferenceModelTest {
    private static final int MAX_AGE = 4;

    private record Observation(int turn, List<Hex> inSight, Map<Hex, Integer> found) {}

    private final List<Observation> history = new ArrayList<>();

    private Observation look(Random random, Topology<Hex> topology, Predicate<Hex> present) {
        int turn = history.isEmpty() ? 0 : history.get(history.size() - 1).turn() + 1 + random.nextInt(2);
        List<Hex> inSight = topology.within(RandomHexes.near(random, 4), random.nextInt(3));
        Map<Hex, Integer> found = new LinkedHashMap<>();
        inSight.stream().filter(present).forEach(hex -> found.put(hex, random.nextInt(3)));
        history.add(new Observation(turn, inSight, found));
        return history.get(history.size() - 1);
    }

    private Optional<Observation> lastLookAt(Hex hex, int before) {
        return history.stream()
                .filter(look -> look.turn() < before && look.inSight().contains(hex))
                .reduce((a, b) -> b);
    }

    private Optional<Seen<Integer>> seen(Hex hex, int before) {
        return lastLookAt(hex, before)
                .filter(look -> look.found().containsKey(hex))
                .map(look -> new Seen<>(look.found().get(hex), look.turn()));
    }

    @Property(seed = "1", tries = 40)
    void groundIsRememberedAsTheHistorySays(@ForAll Random random, @ForAll boolean tuned) {
        history.clear();
        Topology<Hex> topology = tuned ? Topology.hexPlane() : Wraparound.hexagon(Hex.ORIGIN, 5);
        MapMemory<Hex, Integer> memory =
                tuned ? MapMemory.ofHexes(value -> value > 0) : MapMemory.of(topology, value -> value > 0);
        for (int step = 0; step < 15; step++) {
            Observation look = look(random, topology, hex -> hex.q() < 3);
            memory.copy()
                    .update(look.turn() + 9, List.of(), Map.of(look.inSight().get(0), 7));
            memory = random.nextBoolean() ? memory : memory.copy();
            memory.update(look.turn(), look.inSight(), look.found());
            int now = look.turn() + 1;
            for (Hex hex : topology.within(Hex.ORIGIN, 11)) {
                boolean unseen = lastLookAt(hex, now).isEmpty();
                Optional<Seen<Integer>> seen = seen(hex, now);
                assertThat(memory.lastSeen(hex)).isEqualTo(seen);
                assertThat(memory.visibility(hex))
                        .isEqualTo(seen.map(
                                        last -> last.turn() == look.turn() ? Visibility.VISIBLE : Visibility.REMEMBERED)
                                .orElse(unseen ? Visibility.NEVER_SEEN : Visibility.OFF_MAP));
                assertThat(memory.frontier().contains(hex))
                        .isEqualTo(unseen
                                && topology.neighbors(hex).stream()
                                        .anyMatch(n -> seen(n, now)
                                                .filter(s -> s.value() > 0)
                                                .isPresent()));
                assertThat(memory.changed().contains(hex))
                        .isEqualTo(!unseen
                                && (lastLookAt(hex, look.turn()).isEmpty()
                                        || !seen.map(Seen::value)
                                                .equals(seen(hex, look.turn()).map(Seen::value))));
            }
        }
    }

    @Property(seed = "2", tries = 40)
    void thingsAreRememberedAsTheHistorySays(@ForAll Random random, @ForAll boolean tuned) {
        history.clear();
        ThingMemory<Hex, Integer> memory = tuned ? ThingMemory.ofHexes(MAX_AGE) : ThingMemory.of(MAX_AGE);
        for (int step = 0; step < 20; step++) {
            Observation look = look(random, Topology.hexPlane(), hex -> random.nextBoolean());
            ThingMemory<Hex, Integer> before = memory;
            memory = memory.copy();
            memory.update(look.turn(), look.inSight(), look.found());
            for (Hex hex : Hex.ORIGIN.disc(10)) {
                assertThat(memory.lastSeen(hex))
                        .isEqualTo(seen(hex, look.turn() + 1).filter(last -> last.ageAt(look.turn()) <= MAX_AGE));
                assertThat(memory.changed().contains(hex))
                        .isEqualTo(!memory.get(hex).equals(before.get(hex)));
            }
        }
    }
}
