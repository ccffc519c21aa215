package dev.hexpulse.hexgrid.collect;

import dev.hexpulse.hexgrid.Hex;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A map from hexes to ints that never boxes them, and iterates in reading order. Use it for counts, heat maps and
 * distances.
 */
public final class HexIntMap {
    private final HexTable table;

    /** Starts an empty map. */
    public HexIntMap() {
        this(new HexTable(int[]::new));
    }

    private HexIntMap(HexTable table) {
        this.table = table;
    }

    /** Returns a new map with the same entries. */
    public static HexIntMap copyOf(HexIntMap other) {
        return new HexIntMap(other.table.copy());
    }

    /** Counts the hexes that have a value, even if it is 0. */
    public int size() {
        return table.size();
    }

    /** Tells whether no hex has a value. */
    public boolean isEmpty() {
        return table.size() == 0;
    }

    /** Tells whether the hex has a value, even if that is 0. */
    public boolean containsKey(Hex hex) {
        return table.find(hex) != HexTable.ABSENT;
    }

    /** Returns the hex's value, or the fallback if it has none. */
    public int getOrDefault(Hex hex, int fallback) {
        int location = table.find(hex);
        return location == HexTable.ABSENT ? fallback : values(location)[HexTable.index(location)];
    }

    /** Sets the hex's value, in place of any earlier one. */
    public void put(Hex hex, int value) {
        int location = table.findOrAdd(hex);
        values(location)[HexTable.index(location)] = value;
    }

    /**
     * Adds to the hex's value and returns the sum. A missing value counts as 0. On overflow it throws
     * {@link ArithmeticException} and changes nothing.
     */
    public int add(Hex hex, int amount) {
        int location = table.findOrAdd(hex);
        int sum = Math.addExact(values(location)[HexTable.index(location)], amount);
        values(location)[HexTable.index(location)] = sum;
        return sum;
    }

    /** Removes the hex's value, and tells whether it had one. */
    public boolean remove(Hex hex) {
        return table.remove(hex);
    }

    /** Removes all values, and frees their memory. */
    public void clear() {
        table.clear();
    }

    /** Returns a live view of the hexes. Removing from it removes their values. */
    public Set<Hex> keySet() {
        return new HexSet(table);
    }

    /** Visits each hex and its value in reading order. The action may change values, but not add or remove hexes. */
    public void forEach(ObjIntConsumer<? super Hex> action) {
        for (Hex hex : keySet()) {
            action.accept(hex, getOrDefault(hex, 0));
        }
    }

    private int[] values(int location) {
        return (int[]) table.array(location);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof HexIntMap map
                && keySet().equals(map.keySet())
                && keySet().stream().allMatch(hex -> getOrDefault(hex, 0) == map.getOrDefault(hex, 0));
    }

    @Override
    public int hashCode() {
        return keySet().stream()
                .mapToInt(hex -> hex.hashCode() ^ getOrDefault(hex, 0))
                .sum();
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        forEach((hex, value) -> text.add(hex + "=" + value));
        return text.toString();
    }
}
