package dev.hexpulse.examples.ants;

import java.util.Arrays;

/** A tree of beacons that connects one side's bases to cells with resources. */
final class BeaconTree {
    final int[] beacons;
    int size;

    private final Position position;
    private final int side;
    private final int[] cells;
    private int count;

    BeaconTree(Position position, int side) {
        this.position = position;
        this.side = side;
        beacons = new int[position.resources.length];
        cells = Arrays.copyOf(position.bases[side], beacons.length + position.bases[side].length);
        count = position.bases[side].length;
    }

    private int nearestTo(int target) {
        int best = cells[0];
        for (int i = 1; i < count; i++) {
            best = position.board.distance(cells[i], target) < position.board.distance(best, target) ? cells[i] : best;
        }
        return best;
    }

    int distanceTo(int target) {
        return position.board.distance(nearestTo(target), target);
    }

    /** Connects a cell by a shortest path. It prefers paths over other resources, and then over the side's own ants. */
    void connect(int target) {
        Board board = position.board;
        for (int cell = nearestTo(target), from = -1; cell != from; ) {
            if (beacons[cell] == 0) {
                beacons[cell] = 1;
                cells[count++] = cell;
                size++;
            }
            from = cell;
            for (int next : board.neighbors[from]) {
                if (board.distance(next, target) < board.distance(from, target)
                        && (cell == from || preference(next) > preference(cell))) {
                    cell = next;
                }
            }
        }
    }

    private int preference(int cell) {
        return position.ants[side][cell] + (position.resources[cell] > 0 ? 1_000 : 0);
    }
}
