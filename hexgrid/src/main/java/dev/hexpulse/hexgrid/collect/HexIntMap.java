package dev.hexpulse.hexgrid.collect;

import dev.hexpulse.hexgrid.Hex;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** A map from hexes to ints, in reading order, that never boxes. It suits counts, heat maps and distances. */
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

    /** Tells a stored value from the fallback of {@link #getOrDefault}. */
    public boolean containsKey(Hex hex) {
        return table.find(hex) != HexTable.ABSENT;
    }

    /** Returns the hex's value, or the fallback if it has none. */
    public int getOrDefault(Hex hex, int fallback) {
        int place = table.find(hex);
        return place == HexTable.ABSENT ? fallback : values(place)[HexTable.index(place)];
    }

    /** Sets the hex's value, in place of any earlier one. */
    public void put(Hex hex, int value) {
        int place = table.findOrAdd(hex);
        values(place)[HexTable.index(place)] = value;
    }

    /** Adds to the hex's value, from 0 if it has none, and returns the sum. An overflow throws and changes nothing. */
    public int add(Hex hex, int amount) {
        int place = table.findOrAdd(hex);
        int sum = Math.addExact(values(place)[HexTable.index(place)], amount);
        values(place)[HexTable.index(place)] = sum;
        return sum;
    }

    /** Drops the hex's value, and tells whether it had one. */
    public boolean remove(Hex hex) {
        return table.remove(hex);
    }

    /** Drops all values, and gives their memory back. */
    public void clear() {
        table.clear();
    }

    /** Returns a live view of the hexes. Removing from it removes their values. */
    public Set<Hex> keySet() {
        return new TableKeys(table);
    }

    /** Visits each hex and its value in reading order. The action may change values, but not add or remove hexes. */
    public void forEach(ObjIntConsumer<? super Hex> action) {
        for (Hex hex : keySet()) {
            action.accept(hex, getOrDefault(hex, 0));
        }
    }

    private int[] values(int place) {
        return (int[]) table.array(place);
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
