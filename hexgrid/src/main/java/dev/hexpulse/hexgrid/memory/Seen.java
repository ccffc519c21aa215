package dev.hexpulse.hexgrid.memory;

/**
 * A value, and the latest turn on which it was in sight.
 *
 * @param <V> the type of the value
 */
public record Seen<V>(V value, int turn) {
    /** Counts the turns from the last look until the given turn: 0 if it is in sight then. */
    public int ageAt(int now) {
        return Math.subtractExact(now, turn);
    }
}
