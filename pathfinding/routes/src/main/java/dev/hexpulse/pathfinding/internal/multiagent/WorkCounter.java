package dev.hexpulse.pathfinding.internal.multiagent;

/** Counts the work of one turn, in cells visited. Budgets use it instead of a clock, so plans are repeatable. */
final class WorkCounter {
    private long spent;

    void startTurn() {
        spent = 0;
    }

    void spend(int work) {
        spent += work;
    }

    long spent() {
        return spent;
    }
}
