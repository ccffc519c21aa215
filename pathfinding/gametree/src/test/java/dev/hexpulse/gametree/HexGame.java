package dev.hexpulse.gametree;

import java.util.random.RandomGenerator;

/** Hex on up to 11 x 11 cells, with all optional methods but undo. Player 0 joins top and bottom. */
final class HexGame implements GameState<HexGame> {
    private int side;

    /** For each cell, its neighbours as two words. */
    private long[] neighbors;

    /** For each player two words: the stones that are not yet joined to the player's first edge. */
    private final long[] loose = new long[4];

    /** For each player two words: the cells on which a stone would be joined to the first edge. */
    private final long[] joinable = new long[4];

    private final byte[] empty = new byte[121];
    private final byte[] indexInEmpty = new byte[121];
    private int emptyCount;
    private int player;
    private int winner = -1;
    private long hash;

    private HexGame() {}

    HexGame(int side) {
        this.side = side;
        neighbors = new long[2 * side * side];
        int[][] steps = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, -1}, {-1, 1}};
        for (int cell = 0; cell < side * side; cell++) {
            for (int[] step : steps) {
                int x = cell % side + step[0];
                int y = cell / side + step[1];
                if (x >= 0 && x < side && y >= 0 && y < side) {
                    neighbors[2 * cell + (y * side + x) / 64] |= 1L << (y * side + x);
                }
            }
            joinable[cell / 64] |= cell < side ? 1L << cell : 0;
            joinable[2 + cell / 64] |= cell % side == 0 ? 1L << cell : 0;
            indexInEmpty[cell] = (byte) cell;
            empty[emptyCount++] = (byte) cell;
        }
        hash = 1;
    }

    @Override
    public int playerToMove() {
        return player;
    }

    @Override
    public boolean isOver() {
        return winner >= 0;
    }

    @Override
    public void legalMoves(Moves moves) {
        for (int index = 0; index < emptyCount; index++) {
            moves.add(empty[index]);
        }
    }

    int emptyCount() {
        return emptyCount;
    }

    int emptyCell(int index) {
        return empty[index];
    }

    @Override
    public int randomMove(RandomGenerator random, Moves spare) {
        return empty[random.nextInt(emptyCount)];
    }

    @Override
    public void play(int cell) {
        byte last = empty[--emptyCount];
        empty[indexInEmpty[cell]] = last;
        indexInEmpty[last] = indexInEmpty[cell];
        hash ^= SplitMix.mix(2L * cell + player + 1);
        int word = 2 * player + (cell >> 6);
        loose[word] |= 1L << cell;
        if ((joinable[word] >>> cell & 1) != 0) {
            join();
        }
        player ^= 1;
    }

    private void join() {
        int low = 2 * player;
        while (true) {
            int word = (loose[low] & joinable[low]) != 0 ? low : low + 1;
            long joined = loose[word] & joinable[word];
            if (joined == 0) {
                return;
            }
            int cell = 64 * (word - low) + Long.numberOfTrailingZeros(joined);
            loose[word] ^= 1L << cell;
            joinable[low] |= neighbors[2 * cell];
            joinable[low + 1] |= neighbors[2 * cell + 1];
            if (player == 0 ? cell >= side * side - side : cell % side == side - 1) {
                winner = player;
            }
        }
    }

    @Override
    public double result(int player) {
        return player == winner ? 1 : 0;
    }

    @Override
    public long hash() {
        return hash;
    }

    @Override
    public HexGame copy() {
        return copyInto(new HexGame());
    }

    @Override
    public HexGame copyInto(HexGame spare) {
        spare.side = side;
        spare.neighbors = neighbors;
        System.arraycopy(loose, 0, spare.loose, 0, 4);
        System.arraycopy(joinable, 0, spare.joinable, 0, 4);
        System.arraycopy(empty, 0, spare.empty, 0, empty.length);
        System.arraycopy(indexInEmpty, 0, spare.indexInEmpty, 0, empty.length);
        spare.emptyCount = emptyCount;
        spare.player = player;
        spare.winner = winner;
        spare.hash = hash;
        return spare;
    }
}
