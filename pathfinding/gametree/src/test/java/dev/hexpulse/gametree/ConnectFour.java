package dev.hexpulse.gametree;

import java.util.random.RandomGenerator;

/** Connect Four on bitboards, with all optional methods. Its moves take a few nanoseconds, so any overhead shows. */
final class ConnectFour implements GameState<ConnectFour> {
    private static final long BOTTOM = 0x0040810204081L;
    private static final long TOP = BOTTOM << 5;
    private static final long MIDDLE = 0x3FL << 21;

    /** Each column has seven bits, of which the highest stays empty. */
    private long all;

    private long lastMovers;
    private int played;
    private boolean isWon;

    static Evaluator<ConnectFour> evaluator() {
        return (state, player) -> state.lead(player);
    }

    int lead(int player) {
        int lead = strength(lastMovers) - strength(all ^ lastMovers);
        return player == (played & 1) ? -lead : lead;
    }

    private static int strength(long stones) {
        return 3 * Long.bitCount(stones & MIDDLE)
                + Long.bitCount(stones & stones >> 7)
                + Long.bitCount(stones & stones >> 6)
                + Long.bitCount(stones & stones >> 8);
    }

    boolean isOpen(int column) {
        return (all >>> (7 * column + 5) & 1) == 0;
    }

    @Override
    public boolean isLegal(int column, Moves spare) {
        return isOpen(column);
    }

    @Override
    public int playerToMove() {
        return played & 1;
    }

    @Override
    public boolean isOver() {
        return isWon || played == 42;
    }

    @Override
    public void legalMoves(Moves moves) {
        for (long open = TOP & ~all; open != 0; open &= open - 1) {
            moves.add(Long.numberOfTrailingZeros(open) / 7);
        }
    }

    @Override
    public int randomMove(RandomGenerator random, Moves spare) {
        int column = random.nextInt(7);
        while (!isOpen(column)) {
            column = random.nextInt(7);
        }
        return column;
    }

    @Override
    public void play(int column) {
        long waiting = lastMovers;
        all |= all + (1L << 7 * column);
        lastMovers = all ^ waiting;
        played++;
        isWon = (fours(1) | fours(6) | fours(7) | fours(8)) != 0;
    }

    private long fours(int step) {
        long pairs = lastMovers & lastMovers >> step;
        return pairs & pairs >> 2 * step;
    }

    @Override
    public void undo(int column) {
        lastMovers ^= all;
        all ^= Long.highestOneBit(all & 0x3FL << 7 * column);
        played--;
        isWon = false;
    }

    @Override
    public double result(int player) {
        return !isWon ? 0.5 : player == (played & 1) ? 0 : 1;
    }

    @Override
    public long hash() {
        return all + lastMovers + BOTTOM;
    }

    @Override
    public ConnectFour copy() {
        return copyInto(new ConnectFour());
    }

    @Override
    public ConnectFour copyInto(ConnectFour spare) {
        spare.all = all;
        spare.lastMovers = lastMovers;
        spare.played = played;
        spare.isWon = isWon;
        return spare;
    }
}
