package dev.hexpulse.gametree;

/**
 * A place in an {@link MctsTree}. It knows how the tree stores a turn of simultaneous moves, so that no player's
 * figures depend on another's choice (decoupled UCT):
 *
 * <ul>
 *   <li>All moves of one player lead to the same block of the next player, which the first edge links to.
 *   <li>Below each edge of the last player is an edge for each combination of the earlier moves, which leads to the
 *       next turn.
 * </ul>
 */
final class TreeCursor {
    /** The node that links to the current state's block. */
    int node;

    /** Whether the tree has no node for the current state. */
    boolean isOutside;

    boolean isInTurn;

    /** The moves so far in this turn: the move itself if there is one, and a hash if there are more. */
    private int earlierMoves;

    void reset() {
        node = MctsTree.ROOT;
        isOutside = false;
        isInTurn = false;
        earlierMoves = 0;
    }

    void copyFrom(TreeCursor other) {
        node = other.node;
        isOutside = other.isOutside;
        isInTurn = other.isInTurn;
        earlierMoves = other.earlierMoves;
    }

    /** Follows an edge of the current block, after which the state has pending moves or not. */
    void follow(MctsTree tree, int edge, boolean hasPendingMoves, boolean mayAdd) {
        if (hasPendingMoves) {
            // A mere multiplication would confuse moves that differ only in their high bits.
            earlierMoves = (int) SplitMix.mix(earlierMoves) + tree.moves[edge];
            node = tree.links[node] + 1;
        } else {
            node = isInTurn ? tree.edgeOf(edge, earlierMoves, mayAdd) : edge;
            earlierMoves = 0;
        }
        isInTurn = hasPendingMoves;
        isOutside = node == MctsTree.NONE;
    }
}
