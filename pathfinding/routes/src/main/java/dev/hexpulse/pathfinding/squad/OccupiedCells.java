package dev.hexpulse.pathfinding.squad;

import dev.hexpulse.pathfinding.Blockers;
import dev.hexpulse.pathfinding.Grid;
import dev.hexpulse.pathfinding.Pathfinder;
import dev.hexpulse.pathfinding.internal.costs.BlockerTable;
import dev.hexpulse.pathfinding.internal.costs.Footprint;
import dev.hexpulse.pathfinding.internal.costs.TerrainView;
import java.util.function.Function;

/** The cells that some members occupy or will occupy, with their footprints, as blockers for the other members. */
final class OccupiedCells<C> {
    private final Blockers<C> cells;
    private final Blockers<C> places;
    private final BlockerTable cellTable;
    private final BlockerTable placeTable;
    private final boolean forbidsPassing;

    OccupiedCells(Grid<C> grid, boolean forbidsPassing, Function<Blockers<C>, BlockerTable> tableOf) {
        this.forbidsPassing = forbidsPassing;
        cells = Blockers.on(grid);
        places = Blockers.on(grid);
        cellTable = tableOf.apply(cells);
        placeTable = tableOf.apply(places);
        placeTable.indexByPlace();
    }

    void clear() {
        cells.clear();
        places.clear();
    }

    void add(TerrainView<C> terrain, int cell) {
        Footprint footprint = terrain.footprint();
        int place = terrain.cells.placeOf(cell);
        cellTable.permanent(forbidsPassing).set(cell, 1);
        for (int covered : footprint == null ? new int[] {place} : footprint.places(cell)) {
            placeTable.permanent(forbidsPassing).set(covered, 1);
            if (place == cell) {
                cellTable.permanent(forbidsPassing).set(covered, 1);
            }
        }
    }

    boolean allows(TerrainView<C> terrain, int cell) {
        Footprint footprint = terrain.footprint();
        for (int covered : footprint == null ? new int[] {cell} : footprint.places(cell)) {
            if (!(footprint == null ? cellTable : placeTable).allows(covered, true)) {
                return false;
            }
        }
        return true;
    }

    Pathfinder<C> avoidedBy(Pathfinder<C> pathfinder, TerrainView<C> terrain) {
        return pathfinder.avoiding(terrain.footprint() == null ? cells : places);
    }
}
