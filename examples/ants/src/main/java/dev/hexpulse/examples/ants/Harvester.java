package dev.hexpulse.examples.ants;

import dev.hexpulse.harness.game.Strategy;

/** A greedy bot: it adds the nearest stock to its network, eggs first, for as long as it has the ants for that. */
final class Harvester implements Strategy<Position, String> {
    private static final int ANTS_FOR_A_CELL = 3;

    @Override
    public String act(Position position) {
        return Answer.placing(beacons(position, 0));
    }

    static int[] beacons(Position position, int side) {
        Network network = new Network(position, side);
        int ants = position.antsOf(side);
        for (int next = nearest(position, network); next >= 0; next = nearest(position, network)) {
            if (network.size > 0 && (network.size + network.distanceTo(next)) * ANTS_FOR_A_CELL > ants) {
                break;
            }
            network.connect(next);
        }
        return network.beacons;
    }

    private static int nearest(Position position, Network network) {
        int best = -1;
        int least = Integer.MAX_VALUE;
        for (int cell = 0; cell < position.stock.length; cell++) {
            if (position.stock[cell] > 0 && network.beacons[cell] == 0) {
                int score = 2 * network.distanceTo(cell) + (position.board.kinds[cell] == Board.EGGS ? 0 : 3);
                best = score < least ? cell : best;
                least = Math.min(least, score);
            }
        }
        return best;
    }
}
