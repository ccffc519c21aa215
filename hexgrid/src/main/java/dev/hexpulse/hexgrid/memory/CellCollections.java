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

/** Creates the maps and sets of a memory. Hexes get faster collections than other types of cell. */
interface CellCollections<C> {
    <V> Map<C, V> newMap();

    Set<C> newSet();

    /** Returns the cell itself, or on a {@link Wraparound} the hex that it wraps to. */
    @SuppressWarnings("unchecked") // The cells of a wrapped map are hexes.
    static <C> C normalize(Topology<C> topology, C cell) {
        return topology instanceof Wraparound map ? (C) map.wrap((Hex) cell) : cell;
    }

    static <C> CellCollections<C> general() {
        return new CellCollections<>() {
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

    static CellCollections<Hex> hexes() {
        return new CellCollections<>() {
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
