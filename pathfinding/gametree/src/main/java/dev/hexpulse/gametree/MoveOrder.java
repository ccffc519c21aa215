package dev.hexpulse.gametree;

/**
 * The moves of one ply of {@link AlphaBeta}, likely best first: the transposition table's move, two killer moves, and
 * then by the history heuristic (Schaeffer, 1989). Most states end with a cut-off after one move. So the likeliest move
 * is tried before the others are even listed, and those are sorted only as far as they are asked for.
 */
final class MoveOrder {
    /** Stands for no move where a long holds one, since every int may be a move. */
    static final long NO_MOVE = Long.MIN_VALUE;

    private static final int TAKEN = -1;
    private static final int HISTORY_BITS = 12;
    private static final int MAX_HISTORY = 1 << 30;

    final Moves moves = new Moves();

    /** The best line from this ply on. */
    final IntSequence line = new IntSequence();

    int bestMove;

    private final int[] history;
    private long killer = NO_MOVE;
    private long olderKiller = NO_MOVE;
    private int player;

    /** For each move its score in the high bits, and its place in the list, counted backwards, in the low bits. */
    private int[] ranks = {};

    private int indexMask;

    /** Once the best move left has no score, the rest follow in their own order, from this index on. */
    private int lastUnscored;

    /** All plies share one history, from {@link #newHistory}. */
    MoveOrder(int[] history) {
        this.history = history;
    }

    /** Moves may be any int, so they are hashed into this table. A collision only makes the order worse. */
    static int[] newHistory() {
        return new int[1 << HISTORY_BITS];
    }

    void forgetKillers() {
        killer = NO_MOVE;
        olderKiller = NO_MOVE;
    }

    /** Starts on a state, and returns the move to try first if it is legal there. */
    long start(int player, long tableMove) {
        this.player = player;
        return tableMove == NO_MOVE ? killer : tableMove;
    }

    /** Scores the moves that have been put into {@link #moves}, and counts those that are left to try. */
    int rank(long triedMove) {
        int count = moves.size();
        if (ranks.length < count) {
            ranks = new int[2 * count];
        }
        int indexBits = Integer.SIZE - Integer.numberOfLeadingZeros(count);
        int top = Integer.MAX_VALUE >> indexBits;
        indexMask = (1 << indexBits) - 1;
        lastUnscored = -1;
        int left = count;
        for (int index = 0; index < count; index++) {
            // It has no branches, since the processor could not predict them.
            int move = moves.get(index);
            int score = Math.min(top - 2, history[slot(move)]);
            score = Math.max(score, (top - 1) & allBitsIfEqual(move, olderKiller));
            score = Math.max(score, top & allBitsIfEqual(move, killer));
            int tried = allBitsIfEqual(move, triedMove);
            ranks[index] = (score << indexBits) | (indexMask - index) | tried;
            left += tried;
        }
        return left;
    }

    private static int allBitsIfEqual(long move, long other) {
        long difference = move ^ other;
        return (int) (((difference - 1) & ~difference) >> 63);
    }

    /** Returns the best move that it has not returned yet. */
    int next() {
        if (lastUnscored >= 0) {
            do {
                lastUnscored++;
            } while (ranks[lastUnscored] == TAKEN);
            return moves.get(lastUnscored);
        }
        int best = TAKEN;
        for (int index = moves.size() - 1; index >= 0; index--) {
            best = Math.max(best, ranks[index]);
        }
        int index = indexMask - (best & indexMask);
        ranks[index] = TAKEN;
        if (best <= indexMask) {
            lastUnscored = index;
        }
        return moves.get(index);
    }

    void causedCutoff(int move, int depth) {
        if (move != killer) {
            olderKiller = killer;
            killer = move;
        }
        history[slot(move)] = Math.min(MAX_HISTORY, history[slot(move)] + depth * depth);
    }

    private int slot(int move) {
        return ((4 * move + player) * 0x9E3779B1) >>> (Integer.SIZE - HISTORY_BITS);
    }

    /** Makes the best line a move, and then the line of the next ply. */
    void setLine(int move, IntSequence rest) {
        line.clear();
        line.add(move);
        line.addAll(rest);
    }
}
