package dev.hexpulse.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.hexgrid.Hex;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServerTextTest {
    private static final Hex FROM = Hex.fromOddR(-100, -175);
    private static final Hex TO = Hex.fromOddR(3, 7);

    @Test
    void orderErrorsSayWhichAntWhatAndWhere() {
        assertThat(Stream.of(
                                "ant a is dead",
                                "ant a not found",
                                "ant a cannot move more than 5 tiles, but tried to move 6 tiles",
                                "ant a cannot move from {-100 -175} to {3 7}, not adjacent coordinates",
                                "ant a cannot move to {3 7}, tile not found")
                        .map(OrderError::parse))
                .containsExactly(
                        new OrderError.Dead("a"),
                        new OrderError.NotFound("a"),
                        new OrderError.TooLong("a", 5, 6),
                        new OrderError.NotAdjacent("a", FROM, TO),
                        new OrderError.OffMap("a", TO));
    }

    @Test
    void logLinesSayWhichAntWhatAndWhere() {
        assertThat("""
                turn 0: spawn point at {3 7}
                turn 1: new ant spawned Soldier
                turn 2: ant a moved from {-100 -175} to {3 7}
                turn 2: ant a moved from {-100 -175} to {3 7} (dirt on path: 2)
                turn 3: ant a cannot move to {3 7} Rock tile
                turn 3: ant a cannot move to {3 7}, your own ant b with same type is there
                turn 4: ant a collected 8 Bread at {3 7}
                turn 5: ant a stocked up 4 Apple (40 cal)
                turn 6: ant a damaged by acid, health now 110
                turn 7: ant a killed by acid
                turn 8: ant a killed
                """.lines().map(LogEvent::parse))
                .containsExactly(
                        new LogEvent.SpawnPoint(0, TO),
                        new LogEvent.Spawned(1, AntKind.FIGHTER),
                        new LogEvent.Moved(2, "a", FROM, TO, 0),
                        new LogEvent.Moved(2, "a", FROM, TO, 2),
                        new LogEvent.BlockedByRock(3, "a", TO),
                        new LogEvent.BlockedByOwnAnt(3, "a", TO, "b"),
                        new LogEvent.Collected(4, "a", 8, FoodKind.BREAD, TO),
                        new LogEvent.Delivered(5, "a", 4, FoodKind.APPLE, 40),
                        new LogEvent.DamagedByAcid(6, "a", 110),
                        new LogEvent.KilledByAcid(7, "a"),
                        new LogEvent.Killed(8, "a"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "turn 1: new ant spawned Queen", "turn 007: ant a killed", "turn 99999999999: ant a killed"})
    void otherWordingIsKeptAsItIs(String text) {
        assertThat(LogEvent.parse(text)).isEqualTo(new LogEvent.Unknown(text));
        assertThat(OrderError.parse(text)).isEqualTo(new OrderError.Unknown(text));
    }
}
