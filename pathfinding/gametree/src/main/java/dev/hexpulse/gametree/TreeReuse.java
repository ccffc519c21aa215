package dev.hexpulse.gametree;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the part of an {@link MctsTree} that is below the state of the next turn, which it finds by hash or by equals.
 */
final class TreeReuse<S extends GameState<S>> {
    /** A subtree with less than one in this many visits is not worth looking for. */
    private static final int SMALLEST_SHARE = 1024;

    private static final int MAX_DEPTH = 32;

    private final MctsTree tree;
    private final BudgetMeter meter;
    private final SpareStates<S> states = new SpareStates<>();
    private final TreeCursor[] cursors = new TreeCursor[MAX_DEPTH + 1];
    private final Moves moves = new Moves();
    private @Nullable S oldRoot;
    private int minVisits;

    TreeReuse(MctsTree tree, BudgetMeter meter) {
        this.tree = tree;
        this.meter = meter;
        Arrays.setAll(cursors, depth -> new TreeCursor());
    }

    /** Leaves the tree with the root in this state, or empty. */
    void moveRootTo(S state) {
        minVisits = Math.max(1, tree.visits[tree.links[MctsTree.ROOT]] / SMALLEST_SHARE);
        int block = oldRoot == null ? MctsTree.NONE : find(state, oldRoot, 0, false);
        if (oldRoot != null && block == tree.links[MctsTree.ROOT] && tree.bonuses[block] == MctsTree.SOLVED) {
            // A proven win may lead through this same state again. From the old root, it would go round for ever.
            // A later block has a higher index.
            block = Math.max(block, find(state, oldRoot, 0, true));
        }
        if (block != MctsTree.NONE && hasLegalMoves(block, state)) {
            tree.keepOnly(block);
        } else {
            tree.clear();
        }
        S copy = state.copy();
        oldRoot = areEqual(state, copy) ? copy : null;
    }

    /** Returns a state's block, or NONE. To find a repetition, it skips the root and follows only solved edges. */
    private int find(S wanted, S state, int depth, boolean isRepetition) {
        TreeCursor cursor = cursors[depth];
        int first = cursor.isOutside ? MctsTree.NONE : tree.links[cursor.node];
        if (first == MctsTree.NONE || (!cursor.isInTurn && (depth > 0 || !isRepetition) && areEqual(wanted, state))) {
            return first;
        }
        for (int block = first; block != MctsTree.NONE && depth < MAX_DEPTH; block = tree.links[block]) {
            for (int edge = block + 1; edge <= tree.lastEdge(block); edge++) {
                boolean isLeaf = tree.links[edge] == MctsTree.NONE && tree.bonuses[block] != MctsTree.SIMULTANEOUS;
                if (!isLeaf
                        && (isRepetition ? tree.isSolved(edge) : tree.visits[edge] >= minVisits)
                        && !meter.isOutOfTime()) {
                    S next = states.copy(state, depth);
                    next.play(tree.moves[edge]);
                    cursors[depth + 1].copyFrom(cursor);
                    cursors[depth + 1].follow(tree, edge, next.hasPendingMoves(), false);
                    int found = find(wanted, next, depth + 1, isRepetition);
                    if (found != MctsTree.NONE) {
                        return found;
                    }
                }
            }
        }
        return MctsTree.NONE;
    }

    private boolean areEqual(S state, S other) {
        long hash = state.hash();
        return hash == 0 ? state.equals(other) : hash == other.hash() && state.playerToMove() == other.playerToMove();
    }

    /** Guards against a hash that leaves something out, with which the search would play illegal moves. */
    private boolean hasLegalMoves(int block, S state) {
        long difference = (long) moves.fill(state).size() - tree.moves[block];
        for (int index = 0; index < Math.min(moves.size(), tree.moves[block]); index++) {
            difference += SplitMix.mix(moves.get(index)) - SplitMix.mix(tree.moves[block + 1 + index]);
        }
        return difference == 0;
    }
}
