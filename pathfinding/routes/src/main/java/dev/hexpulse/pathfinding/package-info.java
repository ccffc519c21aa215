/**
 * Cheapest routes on a grid. A {@link dev.hexpulse.pathfinding.Grid} says which cells there are, a
 * {@link dev.hexpulse.pathfinding.CostMap} what entering each costs, and a {@link dev.hexpulse.pathfinding.Pathfinder}
 * searches.
 *
 * <pre>{@code
 * Grid<Hex> grid = Grids.hexRectangle(40, 30);
 * CostMap<Hex> costs = CostMap.of(grid, hex -> hex.q() == 5 ? 3 : 1);
 * SearchResult<Hex> result = Pathfinder.on(costs).find(Hex.fromOddR(0, 0), Hex.fromOddR(20, 10));
 * List<Hex> steps = result.route().map(Route::steps).orElse(List.of());
 * }</pre>
 *
 * <p>Any number of threads may search at once, as long as none changes the grid, its costs or its blockers meanwhile.
 */
@NullMarked
package dev.hexpulse.pathfinding;

import org.jspecify.annotations.NullMarked;
