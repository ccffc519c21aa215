package dev.hexpulse.pathfinding.internal.turns;

import dev.hexpulse.pathfinding.internal.cells.AdjacencyTable;
import dev.hexpulse.pathfinding.internal.cells.CellIndex;
import dev.hexpulse.pathfinding.internal.collect.BucketQueue;
import dev.hexpulse.pathfinding.internal.collect.IntList;
import dev.hexpulse.pathfinding.internal.costs.CostMath;
import dev.hexpulse.pathfinding.internal.costs.IndexPath;
import dev.hexpulse.pathfinding.internal.costs.MovementRules;
import dev.hexpulse.pathfinding.internal.costs.TerrainView;
import java.util.Arrays;

/**
 * Finds and stores the paths to all cells on which a unit can end one turn. It is immutable once constructed.
 *
 * <p>It is a label-setting search with two criteria, cost and points left (Martins, "On a Multicriteria Shortest Path
 * Problem", 1984). A cell is expanded at most once for each number of points left, so with P points and E links it
 * creates O(PE) labels. If cost and points are the same, it is Dijkstra's algorithm.
 *
 * @param <C> the type of a cell
 */
public final class RangeSearch<C> {
    // A label is one path to a cell. These are the offsets of its fields in the array of labels.
    private static final int CELL = 0;
    private static final int COST = 1;
    private static final int LEFT = 2;
    private static final int PRICE = 3;
    private static final int PREVIOUS = 4;

    /** In the cheapest label of a cell: the most points left of any label that was expanded there. */
    private static final int MAX_LEFT = 5;

    private static final int WIDTH = 6;

    private final MovementRules<C> movement;
    private final int[] ends;

    /** Position 0 is no label. */
    private int[] labels = new int[32 * WIDTH];

    private int last;

    /**
     * Expands labels in order of cost. A more expensive label is expanded only if it has more points left than all
     * earlier ones of its cell.
     *
     * @param cheapest by cell, its cheapest label; all zeros before and after
     */
    RangeSearch(UnitProfile<C> profile, int start, int points, int[] cheapest, BucketQueue queue) {
        movement = profile.movement();
        IntList stops = new IntList();
        queue.clear(0);
        try {
            if (start != CellIndex.OUTSIDE) {
                cheapest[start] = add(start, 0, points, 0, 0);
                queue.add(0, start, last);
            }
            for (int entry = queue.take(); entry != BucketQueue.EMPTY; entry = queue.take()) {
                int cell = queue.cell(entry);
                int label = queue.value(entry);
                int maxLeft = labels[cheapest[cell] + MAX_LEFT];
                if (labels[label + LEFT] > maxLeft) {
                    if (maxLeft < 0 && (cell == start || profile.allows(cell, true, 0))) {
                        stops.add(cell);
                    }
                    labels[cheapest[cell] + MAX_LEFT] = labels[label + LEFT];
                    expand(profile, label, cheapest, queue);
                }
            }
            ends = stops.toArray(false);
            for (int i = 0; i < ends.length; i++) {
                ends[i] = cheapest[ends[i]];
            }
        } finally {
            queue.fillCells(cheapest, 0);
        }
    }

    private void expand(UnitProfile<C> profile, int label, int[] cheapest, BucketQueue queue) {
        TerrainView<C> terrain = profile.terrain();
        AdjacencyTable links = terrain.links(true);
        int cell = labels[label + CELL];
        int here = labels[label + COST];
        int had = labels[label + LEFT];
        for (int link = links.first(cell), end = links.end(link); link < end; link++) {
            int next = links.follow(cell, link);
            int best = cheapest[next];
            if (dominates(best, here, had)) {
                continue;
            }
            int price = terrain.points(cell, next);
            int step = terrain.costOfEntering(price, next);
            int left = step == CostMath.IMPASSABLE ? -1 : movement.after(cell, next, price, had);
            int cost = CostMath.add(here, step);
            if (left >= 0 && !dominates(best, cost, left) && !terrain.isBlockedOnTurn(next, false, profile.turn())) {
                queue.add(cost, next, add(next, cost, left, price, label));
                if (best == 0 || cost <= labels[best + COST]) {
                    labels[last + MAX_LEFT] = best == 0 ? -1 : labels[best + MAX_LEFT];
                    cheapest[next] = last;
                }
            }
        }
    }

    private boolean dominates(int label, int cost, int left) {
        return label != 0 && labels[label + COST] <= cost && labels[label + LEFT] >= left;
    }

    private int add(int cell, int cost, int left, int price, int previous) {
        last += WIDTH;
        if (last == labels.length) {
            labels = Arrays.copyOf(labels, 2 * last);
        }
        labels[last + CELL] = cell;
        labels[last + COST] = cost;
        labels[last + LEFT] = left;
        labels[last + PRICE] = price;
        labels[last + PREVIOUS] = previous;
        labels[last + MAX_LEFT] = -1;
        return last;
    }

    /** Counts the cells. */
    public int size() {
        return ends.length;
    }

    /** Returns the cell at a position in the list of reachable cells, which is sorted by cost. */
    public C cell(int place) {
        return movement.cells().cellAt(labels[ends[place] + CELL]);
    }

    /** Returns the cheapest path to the cell at a position in that list. */
    public IndexPath<C> path(int place) {
        IntList cells = new IntList();
        IntList entryCosts = new IntList();
        int label = ends[place];
        for (; labels[label + PREVIOUS] != 0; label = labels[label + PREVIOUS]) {
            cells.add(labels[label + CELL]);
            entryCosts.add(labels[label + PRICE]);
        }
        int[] turnEnds = cells.size() == 0 ? new int[0] : new int[] {cells.size()};
        return new IndexPath<>(
                movement,
                labels[label + CELL],
                cells.toArray(true),
                entryCosts.toArray(true),
                labels[ends[place] + COST],
                turnEnds);
    }
}
