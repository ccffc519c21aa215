package dev.hexpulse.gametree;

/** Starts each edge's bonus at its share of the priors, as PUCT needs it. */
final class PriorWeigher<S> implements MctsSettings.EdgeWeigher<S> {
    /** A bonus of 0 would mean that the edge is solved. */
    private static final double SMALLEST_SHARE = 1e-6;

    private final MovePrior<? super S> prior;

    PriorWeigher(MovePrior<? super S> prior) {
        this.prior = prior;
    }

    @Override
    public void weigh(MctsTree tree, int block, S state) {
        double total = 0;
        // The means are not in use yet, so they hold the weights until their sum is known.
        for (int edge = block + 1; edge <= tree.lastEdge(block); edge++) {
            double weight = prior.weight(state, tree.moves[edge]);
            tree.means[edge] = weight;
            total += weight;
            if (!(weight >= 0 && total < Double.POSITIVE_INFINITY)) {
                throw new IllegalStateException("a prior must be 0 or more, with a finite sum, but is " + weight);
            }
        }
        for (int edge = block + 1; edge <= tree.lastEdge(block); edge++) {
            double share = total > 0 ? tree.means[edge] / total : 1.0 / tree.moves[block];
            tree.bonuses[edge] = (float) Math.max(SMALLEST_SHARE, share);
            tree.means[edge] = 0.5;
        }
    }
}
