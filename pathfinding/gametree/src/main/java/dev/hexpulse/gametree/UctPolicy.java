package dev.hexpulse.gametree;

/**
 * Selects edges by UCT (Kocsis and Szepesvari, 2006), or by PUCT (Rosin, 2011) if there are priors, and updates them
 * after a playout. Subclasses replace these formulas.
 */
class UctPolicy {
    static final double USUAL_EXPLORATION = 0.6;

    /** With UCT alone, players who choose at the same time can stay in step, and never try some pairs of moves. */
    private static final int RANDOM_SIMULTANEOUS_CHOICE_ONE_IN = 10;

    final BudgetMeter meter = new BudgetMeter();
    final MctsTree tree;
    final SplitMix random;
    final double exploration;
    final boolean hasPriors;

    UctPolicy(MctsSettings<?> settings) {
        this(settings, USUAL_EXPLORATION, 0);
    }

    UctPolicy(MctsSettings<?> settings, double usualExploration, int extrasPerNode) {
        tree = new MctsTree(settings.maxBytes, extrasPerNode, meter);
        random = new SplitMix(settings.seed);
        hasPriors = settings.priors != null;
        exploration = settings.exploration >= 0 ? settings.exploration : hasPriors ? 1 : usualExploration;
    }

    /** Returns the edge to follow from the block that a node links to, or NONE to start the playout here. */
    int select(int node, GameState<?> state) {
        int block = tree.links[node];
        int edges = tree.moves[block];
        if (tree.visits[block] < edges && !hasPriors) {
            // The edges are in random order, and each is tried once before any is tried again.
            return block + 1 + tree.visits[block];
        }
        return isRandomChoice(block) ? block + 1 + random.nextInt(edges) : bestEdge(block, false);
    }

    final boolean isRandomChoice(int block) {
        return tree.bonuses[block] == MctsTree.SIMULTANEOUS && random.nextInt(RANDOM_SIMULTANEOUS_CHOICE_ONE_IN) == 0;
    }

    int bestEdge(int block, boolean skipsSolved) {
        double weight = explorationWeight(tree.visits[block]);
        double[] means = tree.means;
        float[] bonuses = tree.bonuses;
        int best = MctsTree.NONE;
        double bestScore = -1;
        for (int edge = block + 1, last = tree.lastEdge(block); edge <= last; edge++) {
            double score = means[edge] + weight * bonuses[edge];
            if (score > bestScore && !(skipsSolved && bonuses[edge] == 0)) {
                bestScore = score;
                best = edge;
            }
        }
        return best;
    }

    final double explorationWeight(int visits) {
        return exploration * Math.sqrt(hasPriors ? visits + 1 : log(visits + 1));
    }

    /**
     * Returns the natural logarithm to within 0.06, from the bits of a float. {@code Math.log} is slower, and its last
     * bit may differ between machines.
     */
    static double log(float value) {
        return (Float.floatToRawIntBits(value) - 0x3F800000) * (0.6931471805599453 / (1 << 23));
    }

    /** Adds a playout's result, for the player who chose the edge, to an edge that is not solved. */
    void update(int block, int edge, double result) {
        int visits = addResult(block, edge, result);
        tree.bonuses[edge] = hasPriors ? tree.bonuses[edge] * visits / (visits + 1) : 1 / (float) Math.sqrt(visits);
    }

    final int addResult(int block, int edge, double result) {
        tree.visits[block]++;
        int visits = ++tree.visits[edge];
        tree.means[edge] += (result - tree.means[edge]) / visits;
        return visits;
    }

    /** Is called before each descent. */
    void startPlayout() {}

    /** Is told each move of a playout. */
    void playedInPlayout(int player, int move) {}

    /** Is told each choice on the way back to the root, after the edge's own update. */
    void playedInTree(int block, int edge, int player, double result) {}

    /** Returns the index of the move to play: the most visited one, unless a solved one is better. */
    int chooseMove(RootMoves root) {
        int open = -1;
        int solved = -1;
        for (int index = 0; index < root.moves.length; index++) {
            if (root.isProven[index]) {
                solved = solved < 0 || isBetter(root.values, root.visits, index, solved) ? index : solved;
            } else if (open < 0
                    || root.visits[index] > root.visits[open]
                    || (root.visits[index] == root.visits[open] && root.values[index] > root.values[open])) {
                open = index;
            }
        }
        boolean isSolvedBetter =
                open < 0 || (solved >= 0 && root.values[solved] > 0 && root.values[solved] >= knownValue(root, open));
        return isSolvedBetter ? solved : open;
    }

    /** Of two lost moves, the one with more visits was harder to refute, so the opponent may miss it. */
    private static boolean isBetter(double[] values, long[] visits, int index, int other) {
        return values[index] > values[other] || (values[index] == values[other] && visits[index] > visits[other]);
    }

    private static double knownValue(RootMoves root, int index) {
        return root.visits[index] == 0 ? 0.5 : root.values[index];
    }
}
