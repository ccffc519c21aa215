package dev.hexpulse.gametree;

/** A state in a {@link Beam}, with the way that led to it. Nodes are reused. */
final class BeamNode<S> {
    S state;

    /** Where the {@link BeamHistory} has the state before. */
    int parent;

    /** The player's move from the state before. */
    int move;

    /** What the other players did after that move. */
    final IntSequence replies = new IntSequence();

    /** The index of the player's first move in the {@link RootMoves}. */
    int firstMove;

    /** Counts the player's moves since the root. */
    int depth;

    double value;

    BeamNode(S state) {
        this.state = state;
    }

    void restart(S newState) {
        // Storing a reference costs more than comparing it, because of the garbage collector.
        if (state != newState) {
            state = newState;
        }
        replies.clear();
    }

    /** Is called only for the few nodes that are kept. */
    void describe(int parent, int move, int firstMove, int depth, double value) {
        this.parent = parent;
        this.move = move;
        this.firstMove = firstMove;
        this.depth = depth;
        this.value = value;
    }
}
