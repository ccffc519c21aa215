package dev.hexpulse.examples.ants;

import dev.hexpulse.harness.game.Strategy;

/**
 * The bot {@code harvester}. It greedily connects the nearest cell with resources, preferring eggs, as long as it has
 * enough ants.
 */
final class HarvesterBot implements Strategy<Position, String> {
    private static final int ANTS_PER_CELL = 3;

    @Override
    public String act(Position position) {
        return BeaconCommands.placing(beacons(position, 0));
    }

    static int[] beacons(Position position, int side) {
        BeaconTree tree = new BeaconTree(position, side);
        int ants = position.antsOf(side);
        for (int next = nearest(position, tree); next >= 0; next = nearest(position, tree)) {
            if (tree.size > 0 && (tree.size + tree.distanceTo(next)) * ANTS_PER_CELL > ants) {
                break;
            }
            tree.connect(next);
        }
        return tree.beacons;
    }

    private static int nearest(Position position, BeaconTree tree) {
        int best = -1;
        int least = Integer.MAX_VALUE;
        for (int cell = 0; cell < position.resources.length; cell++) {
            if (position.resources[cell] > 0 && tree.beacons[cell] == 0) {
                int score = 2 * tree.distanceTo(cell) + (position.board.kinds[cell] == Board.EGGS ? 0 : 3);
                best = score < least ? cell : best;
                least = Math.min(least, score);
            }
        }
        return best;
    }
}
