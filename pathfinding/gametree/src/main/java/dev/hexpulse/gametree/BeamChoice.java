package dev.hexpulse.gametree;

/**
 * The best of the lines that a {@link BeamSearch} has offered. Of equal lines it keeps the first, which is no longer.
 */
final class BeamChoice {
    final PlanScore score = new PlanScore();
    int entry;
    int firstMove;

    void clear() {
        score.clear();
        entry = BeamHistory.NO_PARENT;
        firstMove = 0;
    }

    void offer(BeamNode<?> node, double result, BeamHistory history) {
        if (score.isWorseThan(result, node.value)) {
            score.set(result, node.value);
            entry = history.add(node);
            firstMove = node.firstMove;
        }
    }
}
