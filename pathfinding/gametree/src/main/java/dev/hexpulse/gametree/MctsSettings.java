package dev.hexpulse.gametree;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The options of an {@link Mcts}. They are changed only on a fresh copy, before a search gets them. */
final class MctsSettings<S extends GameState<S>> implements Cloneable {
    /** Sets the bonuses of a new block. */
    interface EdgeWeigher<S> {
        void weigh(MctsTree tree, int block, S state);
    }

    long seed;
    long maxBytes = usualMaxBytes(Runtime.getRuntime().maxMemory());

    /** Negative for the tree policy's usual value. */
    double exploration = -1;

    int playoutMoves = GameChecks.MAX_MOVES;

    @Nullable
    Evaluator<? super S> evaluator;

    @Nullable
    MovePolicy<? super S> playout;

    @Nullable
    EdgeWeigher<S> priors;

    @Nullable
    StateSampler<? super S> sampler;

    /** The option that has replaced the tree policy, or empty. */
    String treePolicyOption = "";

    // These two are functions so that a bundle carries the classes of an option only if the bot uses it.
    Function<MctsSettings<S>, UctPolicy> treePolicy = UctPolicy::new;
    Function<MctsSettings<S>, Search<S>> search = MctsSearch::new;

    static long usualMaxBytes(long heapBytes) {
        return Math.min(64L << 20, heapBytes / 4);
    }

    @SuppressWarnings("unchecked") // A clone has the class of the original.
    MctsSettings<S> copy() {
        try {
            return (MctsSettings<S>) clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
