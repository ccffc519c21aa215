package dev.hexpulse.gametree;

/**
 * The choices of one descent through the tree, and their update by the playout's result. It is also the solver
 * (Winands, Bjornsson and Saito, 2008), for any number of players who each want their own best result.
 *
 * <p>An edge is solved when the game ends after it, or when the next block is solved. A block is solved when one of its
 * edges is a solved win, or all are solved. Nothing stores the other players' results: a descent through solved blocks
 * follows the best edges to the end of the game, and reads them there.
 */
final class TreePath {
    private static final int NUMBERS_PER_CHOICE = 3;

    private final UctPolicy policy;
    private final MctsTree tree;

    /** The block, the edge and the player of each choice. An edge that no player chose has the player CHANCE. */
    private final IntSequence choices = new IntSequence();

    /** Choices before this index do not learn from the playout, unless it solves them. */
    private int firstToUpdate;

    /** One more than the highest player who has made a choice. */
    int players;

    TreePath(UctPolicy policy) {
        this.policy = policy;
        tree = policy.tree;
    }

    void clear() {
        choices.clear();
        firstToUpdate = 0;
        players = 0;
    }

    /** Returns the edge that the player to move follows, or NONE to start the playout here. */
    int select(int node, GameState<?> state) {
        int block = tree.links[node];
        if (tree.bonuses[block] == MctsTree.SOLVED) {
            return solution(block);
        }
        int edge = policy.select(node, state);
        if (edge != MctsTree.NONE && tree.isSolved(edge) && tree.visits[block] % 2 == 1) {
            // A solved edge teaches nothing new, so every other visit goes on solving the rest. The player would not
            // choose such a move, so its result must not count for the earlier choices.
            firstToUpdate = choices.size();
            return policy.bestEdge(block, true);
        }
        return edge;
    }

    void add(int block, int edge, int player) {
        choices.add(block);
        choices.add(edge);
        choices.add(player);
        players = Math.max(players, player + 1);
    }

    /** Updates the path from its end. The results are exact if the game ended within the tree. */
    void update(double[] results, boolean areExact) {
        boolean isSolved = areExact;
        for (int at = choices.size() - NUMBERS_PER_CHOICE;
                at >= (isSolved ? 0 : firstToUpdate);
                at -= NUMBERS_PER_CHOICE) {
            int block = choices.get(at);
            int edge = choices.get(at + 1);
            int player = choices.get(at + 2);
            if (player < 0) {
                tree.visits[edge]++;
                isSolved = false;
                continue;
            }
            if (isSolved) {
                isSolved = solve(block, edge, results[player]);
            } else {
                policy.update(block, edge, results[player]);
            }
            policy.playedInTree(block, edge, player, results[player]);
        }
    }

    /** Gives an edge its exact result, and tells whether the edge is now known to be the best of its block. */
    private boolean solve(int block, int edge, double result) {
        policy.addResult(block, edge, result);
        tree.means[edge] = result;
        tree.bonuses[edge] = 0;
        int solution = solution(block);
        if (solution != MctsTree.NONE) {
            tree.bonuses[block] = MctsTree.SOLVED;
        }
        return solution == edge;
    }

    /** Returns the edge that is known to be the best of a block, or NONE. Of equal edges it is always the same one. */
    int solution(int block) {
        int best = block + 1;
        boolean areAllSolved = true;
        for (int edge = block + 1, last = tree.lastEdge(block); edge <= last; edge++) {
            if (!tree.isSolved(edge)) {
                areAllSolved = false;
            } else if (tree.means[edge] == 1) {
                return edge;
            } else if (tree.means[edge] > tree.means[best]) {
                best = edge;
            }
        }
        return areAllSolved ? best : MctsTree.NONE;
    }
}
