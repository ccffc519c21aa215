package dev.hexpulse.gametree.check;

import dev.hexpulse.gametree.GameState;
import dev.hexpulse.gametree.Moves;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The game of Hex. Its list of empty cells is in an order that depends on the history, also after an undo. */
final class SwapListHex implements GameState<SwapListHex> {
    private static final long[] KEYS = new Random(1).longs(242).toArray();

    private final int size;
    private final byte[] stones;
    private final int[] empty;
    private int emptyCount;
    private boolean won;
    private long hash;

    SwapListHex(int size) {
        this.size = size;
        stones = new byte[size * size];
        empty = IntStream.range(0, size * size).toArray();
        emptyCount = empty.length;
    }

    @Override
    public int playerToMove() {
        return (empty.length - emptyCount) % 2;
    }

    @Override
    public boolean isOver() {
        return won;
    }

    @Override
    public void legalMoves(Moves moves) {
        for (int index = 0; index < emptyCount; index++) {
            moves.add(empty[index]);
        }
    }

    @Override
    public void play(int move) {
        int player = playerToMove();
        stones[move] = (byte) (player + 1);
        hash ^= KEYS[2 * move + player];
        int index = 0;
        while (empty[index] != move) {
            index++;
        }
        empty[index] = empty[--emptyCount];
        won = sidesReached(move % size, move / size, player, new boolean[stones.length]) == 3;
    }

    private int sidesReached(int x, int y, int player, boolean[] seen) {
        if (x < 0 || y < 0 || x >= size || y >= size || seen[y * size + x] || stones[y * size + x] != player + 1) {
            return 0;
        }
        seen[y * size + x] = true;
        int along = player == 0 ? x : y;
        int sides = (along == 0 ? 1 : 0) | (along == size - 1 ? 2 : 0);
        for (int step = -1; step <= 1; step += 2) {
            sides |= sidesReached(x + step, y, player, seen)
                    | sidesReached(x, y + step, player, seen)
                    | sidesReached(x + step, y - step, player, seen);
        }
        return sides;
    }

    @Override
    public void undo(int move) {
        empty[emptyCount++] = move;
        stones[move] = 0;
        hash ^= KEYS[2 * move + playerToMove()];
        won = false;
    }

    @Override
    public double result(int player) {
        return player == playerToMove() ? 0 : 1;
    }

    @Override
    public long hash() {
        return hash;
    }

    @Override
    public int randomMove(RandomGenerator random, Moves spare) {
        return empty[random.nextInt(emptyCount)];
    }

    @Override
    public SwapListHex copy() {
        return copyInto(new SwapListHex(size));
    }

    @Override
    public SwapListHex copyInto(SwapListHex spare) {
        if (spare.size != size) {
            return copy();
        }
        System.arraycopy(stones, 0, spare.stones, 0, stones.length);
        System.arraycopy(empty, 0, spare.empty, 0, emptyCount);
        spare.emptyCount = emptyCount;
        spare.won = won;
        spare.hash = hash;
        return spare;
    }
}
