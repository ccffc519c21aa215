package dev.hexpulse.pathfinding.internal.multiagent;

/** The work that a turn has taken, counted in cells looked at. No clock is asked, so plans are repeatable. */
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
