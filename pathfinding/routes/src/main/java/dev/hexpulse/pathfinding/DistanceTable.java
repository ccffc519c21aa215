package dev.hexpulse.pathfinding;

import dev.hexpulse.pathfinding.internal.cells.CellIndex;
import dev.hexpulse.pathfinding.internal.costs.CostMath;
import dev.hexpulse.pathfinding.internal.costs.TerrainView;
import dev.hexpulse.pathfinding.internal.field.IndexDistanceField;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The cost of the cheapest route between every two cells of a small grid, for bots that search a game tree. Cells are
 * numbered from 0 in the order of {@link Grid#cells()}. It is immutable: later changes to the map do not affect it.
 *
 * @param <C> the type of a cell
 */
public final class DistanceTable<C> {
    private final Map<C, Integer> numbers = new HashMap<>();
    private final int[][] costs;

    DistanceTable(TerrainView<C> terrain) {
        CellIndex<C> cells = terrain.cells;
        if (cells.size() > 4_096) {
            throw new IllegalArgumentException(
                    "a table of distances is limited to 4,096 cells, but the grid has " + cells.size());
        }
        costs = new int[cells.size()][cells.size()];
        for (int from = 0; from < costs.length; from++) {
            C source = cells.cellAt(cells.indexAt(from));
            numbers.put(source, from);
            IndexDistanceField<C> field = new IndexDistanceField<>(terrain, List.of(source), false);
            for (int to = 0; to < costs.length; to++) {
                costs[from][to] = CostMath.require(field.costAt(cells.indexAt(to)), source);
            }
        }
    }

    /**
     * Returns the cost between two {@linkplain #numberOf cell numbers}, in constant time. It is 0 from a cell to
     * itself, and {@link CostMap#IMPASSABLE} if there is no route.
     */
    public int cost(int from, int to) {
        return costs[from][to];
    }

    /**
     * Returns a cell's number.
     *
     * @throws IllegalArgumentException if the cell was not on the grid when the table was made
     */
    public int numberOf(C cell) {
        Integer number = numbers.get(cell);
        if (number == null) {
            throw new IllegalArgumentException(cell + " is not on the grid");
        }
        return number;
    }
}
