package dev.hexpulse.gametree;

import java.util.Arrays;
import java.util.Objects;

/**
 * A list of moves that grows as needed and is reused, so that listing moves allocates nothing. It is not thread-safe.
 */
public final class Moves {
    /**
     * If a list has never had to grow, the JIT compiler leaves that code out, and listing moves is three times as fast.
     */
    private static final int FIRST_CAPACITY = 512;

    private static final int MOVES_KEPT_IN_ORDER = 256;

    private int[] moves = new int[FIRST_CAPACITY];
    private int size;

    /** Makes an empty list. It takes 2 KiB, so keep it for reuse. */
    public Moves() {}

    /** Adds a move at the end. */
    public void add(int move) {
        if (size >= moves.length) {
            moves = Arrays.copyOf(moves, 2 * size);
        }
        moves[size++] = move;
    }

    /** Counts the moves. */
    public int size() {
        return size;
    }

    /** Returns the move at an index from 0, or throws {@link IndexOutOfBoundsException}. */
    public int get(int index) {
        return moves[Objects.checkIndex(index, size)];
    }

    /** Returns the first index of a move, or -1 if it is not in the list. It looks at each move in turn. */
    public int indexOf(int move) {
        for (int index = 0; index < size; index++) {
            if (moves[index] == move) {
                return index;
            }
        }
        return -1;
    }

    /** Removes all moves, and keeps the memory. */
    public void clear() {
        size = 0;
    }

    /**
     * Replaces the contents with the legal moves of a state that is not over, and returns this list.
     *
     * @throws IllegalStateException if the state lists no move
     */
    public Moves fill(GameState<?> state) {
        size = 0;
        state.legalMoves(this);
        return requireAny();
    }

    /**
     * The check of {@link #fill}, for inner loops that call {@code legalMoves} directly; {@link Specializer} says why.
     */
    Moves requireAny() {
        if (size == 0) {
            throw new IllegalStateException(
                    "the game is not over, but legalMoves added no move; add a move for passing");
        }
        return this;
    }

    /** Returns the moves in a new array. */
    public int[] toArray() {
        return Arrays.copyOf(moves, size);
    }

    /** Puts a move first. Only the first moves keep their order, so that a very long list takes no more time. */
    void moveToFront(int index) {
        int move = moves[index];
        int shifted = Math.min(index, MOVES_KEPT_IN_ORDER);
        moves[index] = moves[shifted];
        System.arraycopy(moves, 0, moves, 1, shifted);
        moves[0] = move;
    }

    @Override
    public String toString() {
        return Arrays.toString(toArray());
    }
}
