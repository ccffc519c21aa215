package dev.hexpulse.pathfinding;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexIntMap;
import java.util.HashMap;
import java.util.Map;

/** Finds the index of a listed cell. */
interface CellIndex<C> {
    /** Returns the index, or {@link Grid#OUTSIDE}. */
    int get(C cell);

    void put(C cell, int index);

    static <C> CellIndex<C> general() {
        Map<C, Integer> indices = new HashMap<>();
        return new CellIndex<>() {
            @Override
            public int get(C cell) {
                return indices.getOrDefault(cell, Grid.OUTSIDE);
            }

            @Override
            public void put(C cell, int index) {
                indices.put(cell, index);
            }
        };
    }

    static CellIndex<Hex> hexes() {
        HexIntMap indices = new HexIntMap();
        return new CellIndex<>() {
            @Override
            public int get(Hex cell) {
                return indices.getOrDefault(cell, Grid.OUTSIDE);
            }

            @Override
            public void put(Hex cell, int index) {
                indices.put(cell, index);
            }
        };
    }
}
