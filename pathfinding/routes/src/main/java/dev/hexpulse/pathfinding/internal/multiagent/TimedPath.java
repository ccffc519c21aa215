package dev.hexpulse.pathfinding.internal.multiagent;

import dev.hexpulse.pathfinding.internal.costs.IndexPath;
import java.util.Arrays;

/**
 * One unit's plan: its steps, and the turn of each, where 0 is the current turn. After the last step, the unit stays on
 * its cell forever. It is immutable.
 */
final class TimedPath {
    final int start;
    final int[] cells;
    final int[] turns;

    TimedPath(int start, int[] cells, int[] turns) {
        this.start = start;
        this.cells = cells;
        this.turns = turns;
    }

    static TimedPath stayOn(int cell) {
        return new TimedPath(cell, new int[0], new int[0]);
    }

    /** Takes the first steps of a route, with the turns that its search planned. */
    static TimedPath along(IndexPath<?> path, int steps) {
        int[] turns = new int[steps];
        for (int step = 0, turn = 0; step < steps; step++) {
            while (path.turnEnds == null ? turn < step : path.turnEnds[turn] <= step) {
                turn++;
            }
            turns[step] = turn;
        }
        return new TimedPath(path.start, Arrays.copyOf(path.steps, steps), turns);
    }

    int after(int steps) {
        return steps == 0 ? start : cells[steps - 1];
    }

    int end() {
        return after(cells.length);
    }

    /** Counts the turns up to and including that of the last step. */
    int duration() {
        return cells.length == 0 ? 0 : turns[cells.length - 1] + 1;
    }

    int stepsBefore(int turn) {
        int steps = 0;
        while (steps < turns.length && turns[steps] < turn) {
            steps++;
        }
        return steps;
    }

    /** Returns the turn on which the unit leaves the cell that it reaches after this many steps. */
    int departure(int steps) {
        return steps < turns.length ? turns[steps] : ReservationTable.NEVER;
    }

    TimedPath first(int steps) {
        return steps == cells.length
                ? this
                : new TimedPath(start, Arrays.copyOf(cells, steps), Arrays.copyOf(turns, steps));
    }

    /** Returns the plan for the next turn: without this turn's steps, and with all turns lowered by one. */
    TimedPath rest() {
        int made = stepsBefore(1);
        int[] later = new int[turns.length - made];
        for (int step = 0; step < later.length; step++) {
            later[step] = turns[made + step] - 1;
        }
        return new TimedPath(after(made), Arrays.copyOfRange(cells, made, cells.length), later);
    }
}
