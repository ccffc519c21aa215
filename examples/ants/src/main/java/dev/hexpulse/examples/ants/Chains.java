package dev.hexpulse.examples.ants;

import java.util.Arrays;

/** A chain of ants leads from a cell to a base, and is as strong as its weakest cell. */
final class Chains {
    private Chains() {}

    /** Returns, by side and cell, the strongest chain that avoids the cells where the enemy's chains are stronger. */
    static int[][] of(Position position) {
        int[][] attack = {strongest(position, 0, position.ants[0]), strongest(position, 1, position.ants[1])};
        int[][] chains = attack.clone();
        for (int side = 0; side < 2; side++) {
            int[] unbarred = position.ants[side].clone();
            for (int cell = 0; cell < unbarred.length; cell++) {
                unbarred[cell] = attack[1 - side][cell] > attack[side][cell] ? 0 : unbarred[cell];
            }
            chains[side] =
                    Arrays.equals(unbarred, position.ants[side]) ? attack[side] : strongest(position, side, unbarred);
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
