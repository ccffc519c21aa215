package dev.hexpulse.examples.ants;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * A plan for the rest of the round: an order of all cells with resources. The bot harvests the first few that are not
 * empty.
 *
 * @param width how many cells it harvests at a time
 */
record HarvestPlan(List<Integer> order, int width) {
    /** Returns a first plan, which prefers near cells, and eggs to crystals. */
    static HarvestPlan nearestFirst(Position position) {
        BeaconTree bases = new BeaconTree(position, 0);
        return new HarvestPlan(
                IntStream.range(0, position.resources.length)
                        .filter(cell -> position.resources[cell] > 0)
                        .boxed()
                        .sorted(Comparator.comparingInt(
                                cell -> bases.distanceTo(cell) + 2 * position.board.kinds[cell]))
                        .toList(),
                2);
    }

    HarvestPlan withoutEmpty(Position position) {
        return new HarvestPlan(
                order.stream().filter(cell -> position.resources[cell] > 0).toList(), width);
    }

    /** Returns a copy with one or two small random changes, mostly near the start of the order. */
    HarvestPlan mutated(RandomGenerator random) {
        return random.nextInt(2) == 0
                ? changedOnce(random)
                : changedOnce(random).changedOnce(random);
    }

    private HarvestPlan changedOnce(RandomGenerator random) {
        List<Integer> changed = new ArrayList<>(order);
        int soon = Math.min(order.size(), width + 2);
        int kind = random.nextInt(5);
        if (kind < 2) {
            changed.add(random.nextInt(soon), changed.remove(random.nextInt(order.size())));
        } else if (kind < 4) {
            changed.add(soon - 1 + random.nextInt(order.size() - soon + 1), changed.remove(random.nextInt(soon)));
        }
        int wider = kind == 0 ? 1 : kind == 2 ? -1 : kind == 4 ? random.nextInt(5) - 2 : 0;
        return new HarvestPlan(changed, Math.max(1, Math.min(order.size(), width + wider)));
    }

    int[] beacons(Position position) {
        BeaconTree tree = new BeaconTree(position, 0);
        for (int next = 0, left = width; next < order.size() && left > 0; next++) {
            if (position.resources[order.get(next)] > 0) {
                tree.connect(order.get(next));
                left--;
            }
        }
        return tree.beacons;
    }
}
