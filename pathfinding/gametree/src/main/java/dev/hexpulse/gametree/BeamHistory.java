package dev.hexpulse.gametree;

/** The moves that led to each state that a {@link BeamSearch} has expanded, so that the states can be reused. */
final class BeamHistory {
    static final int NO_PARENT = -1;

    /** For each entry: its parent, the number of its moves, and those moves. */
    private final IntSequence numbers = new IntSequence();

    void clear() {
        numbers.clear();
    }

    /** Stores how a node was reached, and returns the entry. */
    int add(BeamNode<?> node) {
        int entry = numbers.size();
        numbers.add(node.parent);
        numbers.add(Math.min(1, node.depth) + node.replies.size());
        if (node.depth > 0) {
            numbers.add(node.move);
        }
        numbers.addAll(node.replies);
        return entry;
    }

    /** Returns all moves from the root to an entry. */
    IntSequence lineTo(int last) {
        IntSequence entries = new IntSequence();
        for (int entry = last; entry != NO_PARENT; entry = numbers.get(entry)) {
            entries.add(entry);
        }
        IntSequence line = new IntSequence();
        for (int at = entries.size() - 1; at >= 0; at--) {
            int entry = entries.get(at);
            for (int index = 0; index < numbers.get(entry + 1); index++) {
                line.add(numbers.get(entry + 2 + index));
            }
        }
        return line;
    }
}
