package dev.hexpulse.simulator.internal;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.LogEvent;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An entry of a replay's event list.
 *
 * @param kind {@code blocked}, {@code died}, {@code delivered}, {@code raided}, {@code attacked} or {@code hit}
 * @param hex where it happened, or null for the ant's own hex
 */
public record ReplayEvent(
        int team,
        String antId,
        String kind,
        String text,
        @Nullable Hex hex) {
    /**
     * Converts an event of the referee's log, if the viewer shows its kind. Deaths are left out, because the encoder
     * finds them from the ants' health.
     */
    public static Stream<ReplayEvent> of(int team, LogEvent event) {
        if (event instanceof LogEvent.BlockedByRock e) {
            return Stream.of(new ReplayEvent(team, e.antId(), "blocked", "blocked by rock", e.hex()));
        } else if (event instanceof LogEvent.BlockedByOwnAnt e) {
            return Stream.of(new ReplayEvent(team, e.antId(), "blocked", "blocked by a teammate", e.hex()));
        } else if (event instanceof LogEvent.BlockedByEnemy e) {
            return Stream.of(new ReplayEvent(team, e.antId(), "blocked", "blocked by an enemy", e.hex()));
        } else if (event instanceof LogEvent.Delivered e) {
            return Stream.of(delivered(team, e.antId(), e.calories()));
        } else if (event instanceof LogEvent.Raided e) {
            return Stream.of(new ReplayEvent(team, e.antId(), "raided", "stole " + e.amount() + " nectar", e.hex()));
        } else if (event instanceof LogEvent.Attacked e) {
            return Stream.of(new ReplayEvent(team, e.antId(), "attacked", "struck for " + e.damage(), e.hex()));
        } else if (event instanceof LogEvent.KilledByAcid e) {
            return Stream.of(new ReplayEvent(team, e.antId(), "hit", "burnt to death by acid", null));
        }
        return Stream.empty();
    }

    static ReplayEvent delivered(int team, String antId, int calories) {
        return new ReplayEvent(team, antId, "delivered", "delivered " + calories + " calories", null);
    }
}
