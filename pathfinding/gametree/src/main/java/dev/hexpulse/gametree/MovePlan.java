package dev.hexpulse.gametree;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** A series of one player's moves, which {@link RollingHorizon} evolves, and what happened when it was played. */
final class MovePlan {
    /** A place at which a random legal move is to be drawn. No int equals it. */
    static final long OPEN = Long.MIN_VALUE;

    /** The four highest of 64 random bits are 0 for one mutation in 16. */
    private static final int NEW_END_SHIFT = 60;

    final long[] moves;
    final PlanScore score = new PlanScore();

    /**
     * The moves of the other players and of chance in the first scenario. Each run of them starts with the index of the
     * planned move that it comes before, and with its length.
     */
    final IntSequence replies = new IntSequence();

    /** Counts the moves that were played in the first scenario; fewer than all if the game ended. */
    int length;

    MovePlan(int horizon) {
        moves = new long[horizon];
        Arrays.fill(moves, OPEN);
    }

    /** Becomes a plan of an earlier turn without its first moves. */
    void shiftFrom(long[] earlier, int dropped) {
        System.arraycopy(earlier, dropped, moves, 0, moves.length - dropped);
        Arrays.fill(moves, moves.length - dropped, moves.length, OPEN);
    }

    /** Becomes another plan with one move open, and each further one with a probability of a half. */
    void mutateFrom(MovePlan parent, RandomGenerator random) {
        // Several moves that only work together are rarely found one by one, so sometimes the whole end is new.
        long bits = random.nextLong();
        int kept = bits >>> NEW_END_SHIFT == 0 ? random.nextInt(parent.length) : parent.length;
        System.arraycopy(parent.moves, 0, moves, 0, kept);
        Arrays.fill(moves, kept, moves.length, OPEN);
        for (int changes = Long.numberOfTrailingZeros(bits); changes >= 0; changes--) {
            moves[random.nextInt(parent.length)] = OPEN;
        }
    }

    void addReplies(int index, IntSequence run) {
        replies.add(index);
        replies.add(run.size());
        replies.addAll(run);
    }

    void copyFrom(MovePlan other) {
        System.arraycopy(other.moves, 0, moves, 0, moves.length);
        length = other.length;
        score.set(other.score.result, other.score.value);
        replies.clear();
        replies.addAll(other.replies);
    }

    /** Returns the planned moves with the replies between them. */
    IntSequence line() {
        IntSequence line = new IntSequence();
        for (int index = 0, at = 0; index <= length; index++) {
            if (at < replies.size() && replies.get(at) == index) {
                int end = at + 2 + replies.get(at + 1);
                for (at += 2; at < end; at++) {
                    line.add(replies.get(at));
                }
            }
            if (index < length) {
                line.add((int) moves[index]);
            }
        }
        return line;
    }
}
