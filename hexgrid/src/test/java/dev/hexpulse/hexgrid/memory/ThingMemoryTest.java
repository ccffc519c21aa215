package dev.hexpulse.hexgrid.memory;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.hexgrid.Hex;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ThingMemoryTest {
    private static final Hex PILE = new Hex(2, -5);

    @Test
    void aThingStaysOutOfSightAndIsForgottenWhenItIsNotThere() {
        ThingMemory<Hex, String> memory = ThingMemory.ofHexes();
        memory.update(1, List.of(PILE), Map.of(PILE, "apple"));
        memory.update(9, List.of(), Map.of());
        assertThat(memory.lastSeen(PILE).orElseThrow().ageAt(9)).isEqualTo(8);
        memory.update(10, List.of(PILE), Map.of());
        assertThat(memory.get(PILE)).isEmpty();
        assertThat(memory.changed()).containsExactly(PILE);
    }

    @Test
    void aThingExpiresOnceItIsOlderThanAllowed() {
        ThingMemory<Hex, String> memory = ThingMemory.ofHexes(2);
        memory.update(1, List.of(PILE), Map.of(PILE, "apple"));
        memory.update(3, List.of(), Map.of());
        assertThat(memory.get(PILE)).contains("apple");
        memory.update(4, List.of(), Map.of());
        assertThat(memory.get(PILE)).isEmpty();
    }

    @Test
    void aViewCanBeATestInsteadOfAList() {
        ThingMemory<Integer, String> memory = ThingMemory.of();
        memory.update(1, List.of(), Map.of(1, "eaten", 2, "still there", 50, "far away"));
        memory.updateWhere(2, cell -> cell < 30, Map.of(2, "still there"));
        assertThat(memory.asMap()).containsOnlyKeys(2, 50);
        assertThat(memory.changed()).containsExactly(1);
    }
}
