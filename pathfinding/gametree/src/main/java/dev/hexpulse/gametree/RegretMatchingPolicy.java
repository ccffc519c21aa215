package dev.hexpulse.gametree;

import java.util.Arrays;

/**
 * Chooses simultaneous moves by regret matching (Lanctot, Lisy and Winands, 2013), and all others by UCT. In a game of
 * two players with opposite results, the shares of the visits approach a Nash equilibrium, apart from the exploration.
 * An edge's regret is kept in its extra number.
 */
final class RegretMatchingPolicy extends UctPolicy {
    /** The share of choices that are made evenly at random. */
    private static final double EXPLORATION = 0.1;

    RegretMatchingPolicy(MctsSettings<?> settings) {
        super(settings, USUAL_EXPLORATION, 1);
    }

    @Override
    int select(int node, GameState<?> state) {
        int block = tree.links[node];
        if (tree.bonuses[block] != MctsTree.SIMULTANEOUS) {
            return super.select(node, state);
        }
        double total = totalRegret(block);
        double left = random.nextDouble();
        int edge = block + 1;
        while (edge < tree.lastEdge(block) && (left -= probability(block, edge, total)) >= 0) {
            edge++;
        }
        return edge;
    }

    @Override
    void update(int block, int edge, double result) {
        if (tree.bonuses[block] == MctsTree.SIMULTANEOUS) {
            // Dividing by the probability makes up for the visits on which this edge was not chosen.
            double gain = (result - 0.5) / probability(block, edge, totalRegret(block));
            double expected = gain * share(block, edge, totalRegret(block));
            for (int other = block + 1; other <= tree.lastEdge(block); other++) {
                tree.extras[other] += (float) ((other == edge ? gain : 0) - expected);
            }
        }
        super.update(block, edge, result);
    }

    private double totalRegret(int block) {
        double total = 0;
        for (int edge = block + 1; edge <= tree.lastEdge(block); edge++) {
            total += Math.max(0, tree.extras[edge]);
        }
        return total;
    }

    private double share(int block, int edge, double totalRegret) {
        return totalRegret > 0 ? Math.max(0, tree.extras[edge]) / totalRegret : 1.0 / tree.moves[block];
    }

    private double probability(int block, int edge, double totalRegret) {
        return (1 - EXPLORATION) * share(block, edge, totalRegret) + EXPLORATION / tree.moves[block];
    }

    /** Draws a simultaneous move by its visits, without those that came from the exploration. */
    @Override
    int chooseMove(RootMoves root) {
        if (tree.bonuses[tree.links[MctsTree.ROOT]] != MctsTree.SIMULTANEOUS) {
            return super.chooseMove(root);
        }
        double explored = EXPLORATION * Arrays.stream(root.visits).sum() / root.visits.length;
        int chosen = 0;
        double total = 0;
        for (int index = 0; index < root.visits.length; index++) {
            double weight = Math.max(0, root.visits[index] - explored);
            total += weight;
            chosen = random.nextDouble() * total < weight ? index : chosen;
        }
        return chosen;
    }
}
