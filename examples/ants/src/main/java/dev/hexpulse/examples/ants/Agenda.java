package dev.hexpulse.examples.ants;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A plan for the rest of the game: all stocks in an order, of which the first few that are not empty are harvested.
 *
 * @param width how many at a time
 */
record Agenda(List<Integer> order, int width) {
    /** Starts with the near ones, eggs first. */
    static Agenda nearestFirst(Position position) {
        Network bases = new Network(position, 0);
        return new Agenda(
                IntStream.range(0, position.stock.length)
                        .filter(cell -> position.stock[cell] > 0)
                        .boxed()
                        .sorted(Comparator.comparingInt(
                                cell -> bases.distanceTo(cell) + 2 * position.board.kinds[cell]))
                        .toList(),
                2);
    }

    Agenda withoutEmpty(Position position) {
        return new Agenda(
                order.stream().filter(cell -> position.stock[cell] > 0).toList(), width);
    }

    /** Returns one that differs a little, mostly in what comes soon. */
    Agenda varied(Random random) {
        List<Integer> changed = new ArrayList<>(order);
        int soon = Math.min(order.size(), width + 2);
        int kind = random.nextInt(5);
        if (kind < 2) {
            changed.add(random.nextInt(soon), changed.remove(random.nextInt(order.size())));
        } else if (kind < 4) {
            changed.add(soon - 1 + random.nextInt(order.size() - soon + 1), changed.remove(random.nextInt(soon)));
        }
        int wider = kind == 0 ? 1 : kind == 2 ? -1 : kind == 4 ? random.nextInt(5) - 2 : 0;
        return new Agenda(changed, Math.max(1, Math.min(order.size(), width + wider)));
    }

    int[] beacons(Position position) {
        Network network = new Network(position, 0);
        for (int next = 0, left = width; next < order.size() && left > 0; next++) {
            if (position.stock[order.get(next)] > 0) {
                network.connect(order.get(next));
                left--;
            }
        }
        return network.beacons;
    }
}
