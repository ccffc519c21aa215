package dev.hexpulse.pathfinding;

import dev.hexpulse.pathfinding.internal.costs.PortalLinks;

/**
 * Links between cells that are not neighbours, such as teleports, tunnels or a ladder that only leads down. Going
 * through a portal is one step, and costs the same as entering its exit cell. Portals do not change
 * {@link Grid#distance}. To let a unit use them, call {@link Pathfinder#through}.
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

    /**
     * Returns a new, empty set of portals. After the portals or the grid's size change, the next search takes extra
     * time in proportion to the number of cells.
     */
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

    /**
     * Like {@link #add}, but in one direction only. For a one-way step between neighbours, see
     * {@link CostMap#withStepCost}.
     */
    public void addOneWay(C from, C to) {
        portalLinks.add(grid.indices.require(from), grid.indices.require(to));
    }

    /** Removes all links between two cells, in both directions, and tells whether there was any. */
    public boolean remove(C cell, C other) {
        boolean there = portalLinks.remove(grid.indices.indexOf(cell), grid.indices.indexOf(other));
        return portalLinks.remove(grid.indices.indexOf(other), grid.indices.indexOf(cell)) || there;
    }

    /** Removes all links. */
    public void clear() {
        portalLinks.truncate(0);
    }
}
