package dev.hexpulse.gametree;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** A series of one player's moves, which {@link RollingHorizon} evolves, and what happened when it was played. */
final class MovePlan {
    /** A place at which a random legal move is to be drawn. No int equals it. */
    static final long OPEN = Long.MIN_VALUE;

    private static final int NEW_END_ONE_IN = 10;

    final long[] moves;
    final PlanScore score = new PlanScore();

    /** The moves of all players and of chance, in the first scenario. */
    final Moves line = new Moves();

    /** Counts the moves that were played in the first scenario; fewer than all if the game ended. */
    int length;

    /** The moves before this index are known to be legal in the first scenario. */
    int firstChange;

    MovePlan(int horizon) {
        moves = new long[horizon];
        Arrays.fill(moves, OPEN);
    }

    /** Becomes a plan of an earlier turn without its first moves. */
    void shiftFrom(long[] earlier, int dropped) {
        System.arraycopy(earlier, dropped, moves, 0, moves.length - dropped);
        Arrays.fill(moves, moves.length - dropped, moves.length, OPEN);
        firstChange = 0;
    }

    /** Becomes another plan with one move open, and each further one with a probability of a half. */
    void mutateFrom(MovePlan parent, RandomGenerator random) {
        System.arraycopy(parent.moves, 0, moves, 0, moves.length);
        firstChange = parent.length;
        // Several moves that only work together are rarely found one by one, so sometimes the whole end is new.
        if (random.nextInt(NEW_END_ONE_IN) == 0) {
            firstChange = random.nextInt(parent.length);
        }
        Arrays.fill(moves, firstChange, moves.length, OPEN);
        do {
            int index = random.nextInt(parent.length);
            moves[index] = OPEN;
            firstChange = Math.min(firstChange, index);
        } while (random.nextInt(2) == 0);
    }

    void copyFrom(MovePlan other) {
        System.arraycopy(other.moves, 0, moves, 0, moves.length);
        length = other.length;
        score.set(other.score.result, other.score.value);
        line.clear();
        for (int index = 0; index < other.line.size(); index++) {
            line.add(other.line.get(index));
        }
    }
}
