package dev.hexpulse.pathfinding.squad;

import dev.hexpulse.pathfinding.Blockers;
import dev.hexpulse.pathfinding.Grid;
import dev.hexpulse.pathfinding.Pathfinder;
import dev.hexpulse.pathfinding.internal.collect.Front;
import dev.hexpulse.pathfinding.internal.costs.Body;
import dev.hexpulse.pathfinding.internal.costs.Terrain;

/** Where some members stand or will stand, as blockers for the routes of the others, with all that they cover. */
final class Spots<C> {
    private final Blockers<C> cells;
    private final Blockers<C> places;
    private final boolean solid;

    Spots(Grid<C> grid, boolean solid) {
        this.solid = solid;
        cells = Blockers.on(grid);
        places = Blockers.on(grid);
        Front.behind(places).putUnderfoot();
    }

    void clear() {
        cells.clear();
        places.clear();
    }

    void add(Terrain<C> terrain, int cell) {
        Body body = terrain.body();
        int place = terrain.cells.placeOf(cell);
        Front.behind(cells).lasting(solid).set(cell, 1);
        for (int covered : body == null ? new int[] {place} : body.places(cell)) {
            Front.behind(places).lasting(solid).set(covered, 1);
            if (place == cell) {
                Front.behind(cells).lasting(solid).set(covered, 1);
            }
        }
    }

    boolean allows(Terrain<C> terrain, int cell) {
        Body body = terrain.body();
        for (int covered : body == null ? new int[] {cell} : body.places(cell)) {
            if (!Front.behind(body == null ? cells : places).allows(covered, true)) {
                return false;
            }
        }
        return true;
    }

    Pathfinder<C> avoidedBy(Pathfinder<C> pathfinder) {
        return pathfinder.avoiding(Front.behind(pathfinder).terrain().body() == null ? cells : places);
    }
}
