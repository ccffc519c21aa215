package dev.hexpulse.gametree.check;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable list of moves from a start state. A longer path shares the shorter one, so adding a move is O(1). */
final class MovePath {
    static final MovePath EMPTY = new MovePath(null, 0, 0);

    private final @Nullable MovePath before;
    private final int last;
    private final int length;

    private MovePath(@Nullable MovePath before, int last, int length) {
        this.before = before;
        this.last = last;
        this.length = length;
    }

    /** Returns "1 move" or "2 moves". */
    static String count(int moves) {
        return moves + (moves == 1 ? " move" : " moves");
    }

    MovePath then(int move) {
        return new MovePath(this, move, length + 1);
    }

    MovePath withoutLast() {
        return before == null ? this : before;
    }

    int last() {
        return last;
    }

    int length() {
        return length;
    }

    int[] toArray() {
        int[] moves = new int[length];
        for (MovePath path = this; path.length > 0; path = path.withoutLast()) {
            moves[path.length - 1] = path.last;
        }
        return moves;
    }

    /** Lists the moves from an index on. */
    String from(int index) {
        return Arrays.toString(Arrays.copyOfRange(toArray(), index, length));
    }
}
