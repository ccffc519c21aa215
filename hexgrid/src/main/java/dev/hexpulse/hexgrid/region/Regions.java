package dev.hexpulse.hexgrid.region;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.HexShape;
import dev.hexpulse.hexgrid.Topology;
import dev.hexpulse.hexgrid.collect.HexSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/**
 * Flood fill and connected components, by breadth-first search. Each method returns new sets, and takes time about
 * linear in the number of hexes that it returns.
 */
public final class Regions {
    private Regions() {}

    /**
     * Returns every hex that can be reached from the start through open hexes. The set is empty if the start is not
     * open.
     *
     * @throws IllegalArgumentException after {@link HexShape#MAX_LIST_SIZE} hexes, which usually means that
     *     {@code isOpen} is true outside the map
     */
    public static HexSet floodFill(Hex start, Predicate<? super Hex> isOpen) {
        return floodFill(Topology.hexPlane(), start, isOpen, Integer.MAX_VALUE);
    }

    /**
     * Like {@link #floodFill(Hex, Predicate)}, but only for hexes that a path of at most {@code steps} steps reaches.
     */
    public static HexSet floodFill(Hex start, Predicate<? super Hex> isOpen, int steps) {
        return floodFill(Topology.hexPlane(), start, isOpen, steps);
    }

    /** Like {@link #floodFill(Hex, Predicate, int)}, on a map that wraps around. */
    public static HexSet floodFill(Topology<Hex> topology, Hex start, Predicate<? super Hex> isOpen, int steps) {
        if (steps < 0) {
            throw new IllegalArgumentException("a number of steps cannot be negative, but is " + steps);
        }
        HexSet filled = new HexSet();
        List<Hex> layer = isOpen.test(start) ? List.of(start) : List.of();
        filled.addAll(layer);
        for (int step = 0; step < steps && !layer.isEmpty(); step++) {
            List<Hex> next = new ArrayList<>();
            for (Hex hex : layer) {
                for (Hex neighbor : topology.neighbors(hex)) {
                    if (!filled.contains(neighbor) && isOpen.test(neighbor)) {
                        filled.add(neighbor);
                        next.add(neighbor);
                    }
                }
            }
            if (filled.size() > HexShape.MAX_LIST_SIZE) {
                throw new IllegalArgumentException("the fill from " + start
                        + " is past the limit of 16,777,216 hexes; isOpen must be false outside the map");
            }
            layer = next;
        }
        return filled;
    }

    /** Splits hexes into connected groups. The groups are sorted by their first hex in reading order. */
    public static List<HexSet> connected(Iterable<Hex> hexes) {
        return connected(Topology.hexPlane(), hexes);
    }

    /** Like {@link #connected(Iterable)}, on a map that wraps around. */
    public static List<HexSet> connected(Topology<Hex> topology, Iterable<Hex> hexes) {
        HexSet all = HexSet.copyOf(hexes);
        HexSet assigned = new HexSet();
        List<HexSet> regions = new ArrayList<>();
        for (Hex hex : all) {
            if (!assigned.contains(hex)) {
                HexSet region = floodFill(topology, hex, all::contains, Integer.MAX_VALUE);
                assigned.addAll(region);
                regions.add(region);
            }
        }
        return Collections.unmodifiableList(regions);
    }
}
