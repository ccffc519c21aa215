package dev.hexpulse.examples.ants;

import java.util.Arrays;

/** Assigns one side's ants to its beacons, the nearest pairs first, and moves each group one step. */
final class AntMovement {
    private AntMovement() {}

    /** Returns the number of ants on each cell after the move. */
    static int[] of(Board board, int[] ants, int[] beacons) {
        long total = 0;
        long strength = 0;
        for (int cell = 0; cell < ants.length; cell++) {
            total += ants[cell];
            strength += beacons[cell];
        }
        int[] unassigned = ants.clone();
        int[] quota = new int[ants.length];
        int[] after = new int[ants.length];
        int[] pairs = pairs(board, ants, beacons);
        for (int pass = 0; pass < 2; pass++) {
            for (int cell = 0; cell < ants.length; cell++) {
                if (beacons[cell] > 0) {
                    // The contest rounds exactly this product of doubles, which can differ from the exact fraction.
                    double share = beacons[cell] * ((double) total / strength);
                    int least = Math.max(1, (int) share);
                    quota[cell] += pass == 0 ? least : (int) Math.ceil(share) - least;
                }
            }
            for (int pair : pairs) {
                int from = pair >> 16;
                int to = pair & 0xFFFF;
                int group = Math.min(unassigned[from], quota[to]);
                if (group > 0) {
                    unassigned[from] -= group;
                    quota[to] -= group;
                    after[step(board, ants, beacons, from, to)] += group;
                }
            }
        }
        return strength == 0 ? ants : after;
    }

    /**
     * Lists all pairs of a cell with ants and a cell with a beacon, each packed into one int. A counting sort orders
     * them by distance, and then by cell numbers.
     */
    private static int[] pairs(Board board, int[] ants, int[] beacons) {
        int[] froms = nonzero(ants);
        int[] tos = nonzero(beacons);
        int[] starts = new int[board.size() + 1];
        for (int from : froms) {
            for (int to : tos) {
                starts[board.distance(from, to) + 1]++;
            }
        }
        for (int distance = 1; distance < starts.length; distance++) {
            starts[distance] += starts[distance - 1];
        }
        int[] pairs = new int[froms.length * tos.length];
        for (int from : froms) {
            for (int to : tos) {
                pairs[starts[board.distance(from, to)]++] = from << 16 | to;
            }
        }
        return pairs;
    }

    private static int[] nonzero(int[] values) {
        int[] cells = new int[values.length];
        int count = 0;
        for (int cell = 0; cell < values.length; cell++) {
            cells[count] = cell;
            count += values[cell] > 0 ? 1 : 0;
        }
        return Arrays.copyOf(cells, count);
    }

    private static int step(Board board, int[] ants, int[] beacons, int from, int to) {
        int best = from;
        for (int next : board.neighbors[from]) {
            if (board.distance(next, to) < board.distance(from, to)
                    && (best == from
                            || ants[next] > ants[best]
                            || (ants[next] == ants[best] && beacons[next] > beacons[best]))) {
                best = next;
            }
        }
        return best;
    }
}
