package dev.hexpulse.pathfinding;

import dev.hexpulse.pathfinding.internal.costs.PortalLinks;

/**
 * Links between cells that do not touch: teleports, tunnels, a ladder that only leads down. Going through is one step,
 * and costs what entering the far cell does. They change no {@link Grid#distance}. Give them to the pathfinders of the
 * units that may use them, with {@link Pathfinder#through}.
 *
 * @param <C> the type of a cell
 */
public final class Portals<C> {
    final Grid<C> grid;
    final PortalLinks portalLinks;

    private Portals(Grid<C> grid) {
        this.grid = grid;
        portalLinks = new PortalLinks(grid.indices);
    }

    /** Starts with none. The first search after any change to them, or to the grid's size, passes over all cells. */
    public static <C> Portals<C> on(Grid<C> grid) {
        return new Portals<>(grid);
    }

    /**
     * Links two cells both ways.
     *
     * @throws IllegalArgumentException if one is off the grid
     */
    public void add(C cell, C other) {
        addOneWay(cell, other);
        addOneWay(other, cell);
    }

    /** Like {@link #add}, with no way back. For a one-way step between neighbours, see {@link CostMap#withStepCost}. */
    public void addOneWay(C from, C to) {
        portalLinks.add(grid.indices.require(from), grid.indices.require(to));
    }

    /** Removes all links between two cells, either way, and tells whether there was any. */
    public boolean remove(C cell, C other) {
        boolean there = portalLinks.remove(grid.indices.indexOf(cell), grid.indices.indexOf(other));
        return portalLinks.remove(grid.indices.indexOf(other), grid.indices.indexOf(cell)) || there;
    }

    /** Removes all links. */
    public void clear() {
        portalLinks.truncate(0);
    }
}
