package dev.hexpulse.gametree;

/**
 * The moves of one ply of {@link AlphaBeta}, likely best first: the transposition table's move, two killer moves, and
 * then by the history heuristic (Schaeffer, 1989). It sorts only as far as moves are asked for, since most states end
 * with a cut-off after the first few.
 */
final class MoveOrder {
    /** Stands for no move where a long holds one, since every int may be a move. */
    static final long NO_MOVE = Long.MIN_VALUE;

    private static final int HISTORY_BITS = 12;
    private static final int MAX_HISTORY = 1 << 30;

    final Moves moves = new Moves();

    /** The best line from this ply on. */
    final Moves line = new Moves();

    private final int[] history;
    private int[] scores = {};
    private long killer = NO_MOVE;
    private long olderKiller = NO_MOVE;
    private int player;
    private boolean isRestUnscored;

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

    /** Starts on the moves that have been put into {@link #moves}. */
    void start(int player, long tableMove) {
        this.player = player;
        isRestUnscored = false;
        if (scores.length < moves.size()) {
            scores = new int[2 * moves.size()];
        }
        for (int index = 0; index < moves.size(); index++) {
            int move = moves.get(index);
            scores[index] = move == tableMove
                    ? MAX_HISTORY + 3
                    : move == killer ? MAX_HISTORY + 2 : move == olderKiller ? MAX_HISTORY + 1 : history[slot(move)];
        }
    }

    /** Returns the next move. The indexes must come in order, from 0. */
    int next(int index) {
        if (!isRestUnscored) {
            int best = index;
            int bestScore = scores[index];
            for (int other = index + 1; other < moves.size(); other++) {
                if (scores[other] > bestScore) {
                    bestScore = scores[other];
                    best = other;
                }
            }
            isRestUnscored = bestScore == 0;
            scores[best] = scores[index];
            moves.swap(index, best);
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
    void setLine(int move, Moves rest) {
        line.clear();
        line.add(move);
        for (int index = 0; index < rest.size(); index++) {
            line.add(rest.get(index));
        }
    }
}
