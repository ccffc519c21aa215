package dev.hexpulse.gametree;

/**
 * Single-observer information set MCTS (Cowling, Powley and Whitehouse, 2012). Each playout starts from another sample,
 * so only some edges of a block are legal in it. An edge's bonus counts how often it was legal, and that count replaces
 * the block's visits in the UCT formula.
 */
final class InformationSetPolicy extends UctPolicy {
    private final Moves legal = new Moves();

    InformationSetPolicy(MctsSettings<?> settings) {
        super(settings);
    }

    @Override
    int select(int node, GameState<?> state) {
        legal.fill(state);
        boolean isRandom = isRandomChoice(tree.links[node]);
        int best = MctsTree.NONE;
        double bestScore = -1;
        for (int index = 0; index < legal.size(); index++) {
            int edge = tree.edgeOf(node, legal.get(index), true);
            if (edge == MctsTree.NONE) {
                return MctsTree.NONE;
            }
            double logOfTimesLegal = log(++tree.bonuses[edge]);
            double score = isRandom || tree.visits[edge] == 0
                    ? Float.MAX_VALUE * (1 + random.nextDouble())
                    : tree.means[edge] + exploration * Math.sqrt(logOfTimesLegal / tree.visits[edge]);
            if (score > bestScore) {
                bestScore = score;
                best = edge;
            }
        }
        return best;
    }

    @Override
    void update(int block, int edge, double result) {
        addResult(block, edge, result);
    }
}
