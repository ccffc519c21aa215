package dev.hexpulse.pathfinding.internal.costs;

import dev.hexpulse.pathfinding.internal.cells.CellIndex;
import dev.hexpulse.pathfinding.internal.collect.IntList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * The places that a unit occupies when it is on a cell. A <i>place</i> is a cell of the ground. The ground may be
 * another grid: a unit on a grid of poses occupies hexes.
 */
public final class Footprint {
    /** The terrain of the places. A unit can enter a cell only if all its places are passable here. */
    final TerrainView<?> ground;

    private final IntFunction<int[]> places;

    /** The user's function. Two footprints are the same if their functions are equal. */
    private final Object shape;

    private Footprint(TerrainView<?> ground, IntFunction<int[]> places, Object shape) {
        this.ground = ground;
        this.places = places;
        this.shape = shape;
    }

    /** Creates a footprint from a function that lists what the unit covers besides the place of its own cell. */
    public static <C, G> Footprint of(
            CellIndex<C> cells, TerrainView<G> ground, Function<? super C, ? extends Collection<? extends G>> more) {
        IntFunction<int[]> places = cell -> {
            IntList all = new IntList();
            all.add(cells.placeOf(cell));
            for (G covered : cells.isCell(cell) ? more.apply(cells.cellAt(cell)) : List.<G>of()) {
                all.add(ground.cells.indexOf(covered));
            }
            return all.toArray(false);
        };
        return new Footprint(ground, places, more);
    }

    Footprint on(TerrainView<?> other) {
        return new Footprint(other, places, shape);
    }

    boolean includes(Footprint other) {
        return shape.equals(other.shape) && ground.includes(other.ground);
    }

    /** Lists the places of a unit on a cell, starting with the place of that cell. */
    public int[] places(int cell) {
        return places.apply(cell);
    }

    /** Adds the layers of its first place to a cost, if all its places can be entered. */
    int costOfEntering(int cost, int cell) {
        int[] all = places(cell);
        for (int place : all) {
            if (ground.costOfEntering(place) == CostMath.IMPASSABLE) {
                return CostMath.IMPASSABLE;
            }
        }
        return ground.costOfEntering(cost, all[0]);
    }

    boolean allows(int cell, boolean stopping) {
        return Arrays.stream(places(cell)).allMatch(place -> ground.allows(place, stopping));
    }

    boolean isBlockedOnTurn(int cell, boolean stopping, long turn) {
        return ground.isTimed()
                && Arrays.stream(places(cell)).anyMatch(place -> ground.isBlockedOnTurn(place, stopping, turn));
    }
}
