package dev.hexpulse.hexgrid.memory;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.Topology;
import dev.hexpulse.hexgrid.collect.HexMap;
import dev.hexpulse.hexgrid.collect.HexSet;
import dev.hexpulse.hexgrid.wrap.Wraparound;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** Makes the collections in which a memory keeps its cells, so that hexes can have faster ones than other cells. */
interface Storage<C> {
    <V> Map<C, V> newMap();

    Set<C> newSet();

    /** Returns the cell itself, or on a wrapped map the hex that it is an image of. */
    @SuppressWarnings("unchecked") // The cells of a wrapped map are hexes.
    static <C> C onMap(Topology<C> topology, C cell) {
        return topology instanceof Wraparound map ? (C) map.wrap((Hex) cell) : cell;
    }

    static <C> Storage<C> general() {
        return new Storage<>() {
            @Override
            public <V> Map<C, V> newMap() {
                return new LinkedHashMap<>();
            }

            @Override
            public Set<C> newSet() {
                return new LinkedHashSet<>();
            }
        };
    }

    static Storage<Hex> hexes() {
        return new Storage<>() {
            @Override
            public <V> Map<Hex, V> newMap() {
                return new HexMap<>();
            }

            @Override
            public Set<Hex> newSet() {
                return new HexSet();
            }
        };
    }
}
