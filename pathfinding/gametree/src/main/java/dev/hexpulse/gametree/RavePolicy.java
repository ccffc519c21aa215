package dev.hexpulse.gametree;

/**
 * Rapid action value estimation (Gelly and Silver, 2007). An edge also learns from each playout in which its player
 * made the same move later. That mean, called all-moves-as-first (AMAF), counts less as the edge gets visits of its
 * own.
 */
final class RavePolicy extends UctPolicy {
    private static final int TABLE_BITS = 12;

    /** Keeps a float's mean precise. Beyond it, old playouts slowly count less. */
    private static final int MAX_AMAF_VISITS = 1 << 16;

    private final float equivalence;

    /** The moves of this playout, as keys. A collision only loses one update. */
    private final long[] played = new long[1 << TABLE_BITS];

    private long playout = 1;

    RavePolicy(MctsSettings<?> settings, double equivalence) {
        // The extras of a node are its AMAF visits, and its AMAF mean minus 0.5.
        super(settings, 0.1, 2);
        this.equivalence = (float) equivalence;
    }

    @Override
    int select(int node, GameState<?> state) {
        int block = tree.links[node];
        return isRandomChoice(block) ? block + 1 + random.nextInt(tree.moves[block]) : bestEdge(block, false);
    }

    @Override
    int bestEdge(int block, boolean skipsSolved) {
        double weight = explorationWeight(tree.visits[block]);
        int best = MctsTree.NONE;
        double bestScore = -1;
        for (int edge = block + 1, last = tree.lastEdge(block); edge <= last; edge++) {
            double score = tree.means[edge];
            if (!tree.isSolved(edge)) {
                float amafShare = equivalence / (equivalence + tree.visits[edge]);
                score += amafShare * (0.5 + tree.extras[2 * edge + 1] - score) + weight * tree.bonuses[edge];
            } else if (skipsSolved) {
                continue;
            }
            if (score > bestScore) {
                bestScore = score;
                best = edge;
            }
        }
        return best;
    }

    @Override
    void startPlayout() {
        playout++;
    }

    @Override
    void playedInPlayout(int player, int move) {
        played[slot(player, move)] = key(player, move);
    }

    @Override
    void playedInTree(int block, int edge, int player, double result) {
        playedInPlayout(player, tree.moves[edge]);
        float[] amaf = tree.extras;
        for (int other = block + 1, last = tree.lastEdge(block); other <= last; other++) {
            int move = tree.moves[other];
            if (played[slot(player, move)] == key(player, move)) {
                float visits = amaf[2 * other] < MAX_AMAF_VISITS ? ++amaf[2 * other] : MAX_AMAF_VISITS;
                // The first mean, 0.5, counts as one visit.
                amaf[2 * other + 1] += ((float) result - 0.5f - amaf[2 * other + 1]) / (visits + 1);
            }
        }
    }

    private static int slot(int player, int move) {
        return ((4 * move + player) * 0x9E3779B1) >>> (Integer.SIZE - TABLE_BITS);
    }

    private long key(int player, int move) {
        return playout << 40 | (long) player << 32 | Integer.toUnsignedLong(move);
    }
}
