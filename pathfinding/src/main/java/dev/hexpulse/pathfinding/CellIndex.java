package dev.hexpulse.pathfinding;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.Topology;
import dev.hexpulse.hexgrid.collect.HexIntMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the index of a listed cell, and measures from one. */
interface CellIndex<C> {
    /** Returns the index, or {@link Grid#OUTSIDE}. */
    int get(C cell);

    /** Notes a cell. Indices come in order, from 1. */
    void put(C cell, int index);

    /** Returns the distance from the cell with an index to any cell. */
    int stepsTo(int index, C target);

    static <C> CellIndex<C> general(Topology<C> topology) {
        Map<C, Integer> indices = new HashMap<>();
        List<C> cells = new ArrayList<>();
        return new CellIndex<>() {
            @Override
            public int get(C cell) {
                return indices.getOrDefault(cell, Grid.OUTSIDE);
            }

            @Override
            public void put(C cell, int index) {
                indices.put(cell, index);
                cells.add(cell);
            }

            @Override
            public int stepsTo(int index, C target) {
                return topology.distance(cells.get(index - 1), target);
            }
        };
    }

    /** Keeps the coordinates side by side, since a search that fetched each hex from the heap would mostly wait. */
    static CellIndex<Hex> hexes() {
        HexIntMap indices = new HexIntMap();
        IntList coordinates = new IntList();
        return new CellIndex<>() {
            @Override
            public int get(Hex cell) {
                return indices.getOrDefault(cell, Grid.OUTSIDE);
            }

            @Override
            public void put(Hex cell, int index) {
                indices.put(cell, index);
                coordinates.add(cell.q());
                coordinates.add(cell.r());
            }

            @Override
            public int stepsTo(int index, Hex target) {
                long dq = (long) target.q() - coordinates.get(2 * index - 2);
                long dr = (long) target.r() - coordinates.get(2 * index - 1);
                return Math.toIntExact((Math.abs(dq) + Math.abs(dr) + Math.abs(dq + dr)) >> 1);
            }
        };
    }
}
