package dev.hexpulse.gametree;

import java.util.Arrays;

/**
 * Negamax for Connect Four as a competitor writes it by hand, with the same table and move order as {@link AlphaBeta}.
 */
final class FlatAlphaBeta {
    private static final int WIN = 10_000;
    private static final int TABLE_BITS = 18;
    private static final int LOWER = 1;
    private static final int UPPER = 2;

    /** A key, and then the value, the depth, the bound and the move. */
    private final long[] table = new long[2 << TABLE_BITS];

    private final int[] history = new int[14];
    private final int[] killers = new int[2 * 44];
    private final int[] ranked = new int[7 * 44];
    private long salt;
    private long statesLeft;
    private int rootMove;

    int search(ConnectFour root, long states) {
        ConnectFour state = root.copy();
        statesLeft = states;
        salt = SplitMix.mix(salt + 1);
        Arrays.fill(history, 0);
        Arrays.fill(killers, -1);
        int best = 0;
        for (int depth = 1; depth <= 42 && statesLeft > 0; depth++) {
            best = rootMove;
            value(state, 0, depth, -WIN, WIN);
        }
        return best;
    }

    private int value(ConnectFour state, int ply, int depth, int alpha, int beta) {
        long key = (state.hash() ^ salt) * 0x9E3779B97F4A7C15L;
        int slot = 2 * (int) (key >>> (64 - TABLE_BITS));
        int tableMove = -1;
        if (table[slot] == key) {
            long entry = table[slot + 1];
            int stored = (int) (entry >> 32);
            int bound = (int) entry >> 4 & 3;
            if ((int) entry >> 8 >= depth && (bound == 0 || (bound == LOWER ? stored >= beta : stored <= alpha))) {
                return stored;
            }
            tableMove = (int) entry & 7;
        }
        int player = state.playerToMove();
        int end = rank(state, ply, player, tableMove);
        int best = -WIN - 1;
        int bestMove = 0;
        for (int at = 7 * ply; at < end && best < beta; at++) {
            if (--statesLeft < 0) {
                return 0;
            }
            int move = ranked[at] & 7;
            state.play(move);
            int value = state.isOver()
                    ? state.result(player) == 1 ? WIN : 0
                    : depth == 1
                            ? state.lead(player)
                            : -value(state, ply + 1, depth - 1, -beta, -Math.max(alpha, best));
            state.undo(move);
            if (value > best) {
                best = value;
                bestMove = move;
            }
        }
        if (best >= beta) {
            history[7 * player + bestMove] += depth * depth;
            if (killers[2 * ply] != bestMove) {
                killers[2 * ply + 1] = killers[2 * ply];
                killers[2 * ply] = bestMove;
            }
        }
        rootMove = bestMove;
        table[slot] = key;
        table[slot + 1] =
                (long) best << 32 | depth << 8 | (best >= beta ? LOWER : best <= alpha ? UPPER : 0) << 4 | bestMove;
        return best;
    }

    /** Sorts the moves by insertion, each with its score in the high bits, and returns where they end. */
    private int rank(ConnectFour state, int ply, int player, int tableMove) {
        int end = 7 * ply;
        for (int move = 0; move < 7; move++) {
            if (state.isOpen(move)) {
                int score = move == tableMove
                        ? 3 << 25
                        : move == killers[2 * ply]
                                ? 2 << 25
                                : move == killers[2 * ply + 1] ? 1 << 25 : history[7 * player + move];
                int at = end++;
                for (; at > 7 * ply && ranked[at - 1] >> 3 < score; at--) {
                    ranked[at] = ranked[at - 1];
                }
                ranked[at] = score << 3 | move;
            }
        }
        return end;
    }
}
