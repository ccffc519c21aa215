package dev.hexpulse.examples.ants;

import java.util.Arrays;

/**
 * Computes the strength of ant chains. A chain leads from a cell to a base, and its strength is the fewest ants on any
 * of its cells. Finding the strongest one is the widest path problem, solved here by depth-first search that revisits a
 * cell when its value improves.
 */
final class AntChains {
    private AntChains() {}

    /**
     * Returns the strength of the strongest chain, indexed by side and cell. It avoids the cells where the enemy's
     * chain is stronger.
     */
    static int[][] of(Position position) {
        int[][] attack = {strongest(position, 0, position.ants[0]), strongest(position, 1, position.ants[1])};
        int[][] chains = attack.clone();
        for (int side = 0; side < 2; side++) {
            int[] usable = position.ants[side].clone();
            for (int cell = 0; cell < usable.length; cell++) {
                usable[cell] = attack[1 - side][cell] > attack[side][cell] ? 0 : usable[cell];
            }
            chains[side] =
                    Arrays.equals(usable, position.ants[side]) ? attack[side] : strongest(position, side, usable);
        }
        return chains;
    }

    private static int[] strongest(Position position, int side, int[] ants) {
        int[] strength = new int[ants.length];
        for (int base : position.bases[side]) {
            spread(position.board, ants, strength, base, ants[base]);
        }
        return strength;
    }

    private static void spread(Board board, int[] ants, int[] strength, int cell, int offered) {
        int value = Math.min(offered, ants[cell]);
        if (value > strength[cell]) {
            strength[cell] = value;
            for (int next : board.neighbors[cell]) {
                spread(board, ants, strength, next, value);
            }
        }
    }
}
