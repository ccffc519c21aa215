package dev.hexpulse.pathfinding;

/**
 * Mends a field after some cells changed, in the manner of Ramalingam and Reps: first it clears every value that has
 * lost its support, lowest first, then it spreads values back in from the rim of the hole and from cells that became
 * cheaper. The work follows the number of cells whose value really changes.
 */
final class FieldRepair<C> {
    /**
     * Mending a cell costs several times as much as flooding it, so past this share of the grid a rebuild is quicker.
     */
    private static final int SHARE_TO_REBUILD = 8;

    private static final int ALWAYS_WORTH_MENDING = 256;

    private final FieldValues<C> field;

    FieldRepair(FieldValues<C> field) {
        this.field = field;
    }

    /**
     * Adds the cleared cells to the list. Returns false, with the field in disorder, if a rebuild is the better way.
     */
    boolean run(IntList cells) {
        int budget = ALWAYS_WORTH_MENDING + field.grid.size() / SHARE_TO_REBUILD;
        field.queue.clear();
        for (int i = 0; i < cells.size(); i++) {
            int cell = cells.get(i);
            field.reprice(cell);
            if (field.values[cell] != FieldValues.NONE) {
                field.queue.add(field.values[cell], cell);
            }
        }
        if (!clearUnsupported(cells, budget)) {
            return false;
        }
        field.queue.clear();
        for (int i = 0; i < cells.size(); i++) {
            field.offer(cells.get(i), bestOffer(cells.get(i), FieldValues.NONE));
        }
        return field.spread(budget);
    }

    private boolean clearUnsupported(IntList cleared, int budget) {
        int[] values = field.values;
        Links links = field.grid.links();
        for (int cell = field.queue.take(); cell != BucketQueue.EMPTY; cell = field.queue.take()) {
            int value = values[cell];
            // Only a strictly lower neighbour counts as support: two cells joined by a free step would hold each other
            // up.
            if (value == FieldValues.NONE || bestOffer(cell, value) <= value) {
                continue;
            }
            values[cell] = FieldValues.NONE;
            cleared.add(cell);
            if (cleared.size() > budget) {
                return false;
            }
            for (int link = 0; link < links.degree(); link++) {
                int next = links.follow(cell, link);
                if (values[next] >= value
                        && values[next] != FieldValues.NONE
                        && field.valueVia(next, cell, value) == values[next]) {
                    field.queue.add(values[next], next);
                }
            }
        }
        return true;
    }

    /** Returns the best value that a cell gets as a source, or from a neighbour whose own is below a bound. */
    private int bestOffer(int cell, int bound) {
        Links links = field.grid.links();
        int best = field.seed(cell);
        for (int link = 0; link < links.degree(); link++) {
            int neighbor = links.follow(cell, link);
            if (field.values[neighbor] < bound) {
                best = Math.min(best, field.valueVia(cell, neighbor, field.values[neighbor]));
            }
        }
        return best;
    }
}
