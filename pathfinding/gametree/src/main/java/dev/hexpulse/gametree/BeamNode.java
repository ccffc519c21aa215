package dev.hexpulse.gametree;

/** A state in a {@link Beam}, with the way that led to it. Nodes are reused. */
final class BeamNode<S> {
    S state;

    /** Where the {@link BeamHistory} has the state before. */
    int parent;

    /** The player's move from the state before, and then the replies of the others. */
    final Moves moves = new Moves();

    /** The index of the player's first move in the {@link RootMoves}; negative for the root. */
    int firstMove;

    /** Counts the player's moves since the root. */
    int depth;

    double value;

    BeamNode(S state) {
        this.state = state;
    }
}
