package dev.hexpulse.hexgrid.memory;

/**
 * A value, and the latest turn on which it was in sight.
 *
 * @param <V> the type of the value
 */
public record Seen<V>(V value, int turn) {
    /** Returns the number of turns from the last sighting to {@code now}; 0 if it was seen on that turn. */
    public int ageAt(int now) {
        return Math.subtractExact(now, turn);
    }
}
