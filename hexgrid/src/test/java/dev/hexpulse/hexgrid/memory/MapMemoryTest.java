package dev.hexpulse.hexgrid.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MapMemoryTest {
    private static final Hex HERE = new Hex(-3, -1);
    private static final Hex EAST = HERE.neighbor(Direction.EAST);
    private static final Hex WEST = HERE.neighbor(Direction.WEST);

    private final MapMemory<Hex, String> memory = MapMemory.ofHexes(ground -> !ground.equals("rock"));

    @Test
    void groundOutOfSightIsRememberedWithItsTurn() {
        memory.update(1, List.of(HERE), Map.of(HERE, "grass"));
        memory.update(4, List.of(EAST), Map.of(EAST, "sand"));
        assertThat(Stream.of(HERE, EAST, WEST).map(memory::visibility))
                .containsExactly(Visibility.REMEMBERED, Visibility.VISIBLE, Visibility.NEVER_SEEN);
        assertThat(memory.lastSeen(HERE)).contains(new Seen<>("grass", 1));
        assertThat(memory.changed()).containsExactly(EAST);
    }

    @Test
    void aHexInSightButAbsentIsOffTheMap() {
        memory.update(1, List.of(HERE, EAST), Map.of(HERE, "grass"));
        assertThat(memory.visibility(EAST)).isEqualTo(Visibility.OFF_MAP);
        assertThat(memory.frontier()).hasSize(5).doesNotContain(EAST);
        assertThat(memory.revealedFrom(HERE, 1)).isEqualTo(5);
    }

    @Test
    void thereIsNoFrontierBehindRock() {
        memory.update(1, List.of(HERE), Map.of(HERE, "rock"));
        assertThat(memory.frontier()).isEmpty();
    }

    @Test
    void timeCannotRunBackwards() {
        memory.update(5, List.of(), Map.of());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> memory.update(4, List.of(), Map.of()))
                .withMessageContaining("turn 4 comes before turn 5");
    }
}
