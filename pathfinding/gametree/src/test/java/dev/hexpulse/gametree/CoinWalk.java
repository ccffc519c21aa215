package dev.hexpulse.gametree;

import java.util.Random;
import java.util.random.RandomGenerator;

/** One player walks over 64 hexes that wrap round, and picks up each cell's coins once. Many ways lead to one state. */
final class CoinWalk implements GameState<CoinWalk> {
    private static final int[] STEPS = {1, 8, 7, 63, 56, 57};

    private int[] coins;
    private long taken;
    private int cell;
    private int movesLeft;
    private int score;

    private CoinWalk() {}

    CoinWalk(long seed, int moves) {
        coins = new Random(seed).ints(64, 0, 100).toArray();
        movesLeft = moves;
    }

    static Evaluator<CoinWalk> evaluator() {
        return (state, player) -> state.score;
    }

    int score() {
        return score;
    }

    /** It may not step on a cell without coins if the direction is odd, so plans can become illegal. */
    boolean isLegal(int direction) {
        return direction % 2 == 0 || (taken >>> (cell + STEPS[direction]) & 1) == 0;
    }

    @Override
    public boolean isLegal(int direction, Moves spare) {
        return isLegal(direction);
    }

    @Override
    public int randomMove(RandomGenerator random, Moves spare) {
        int direction = random.nextInt(6);
        while (!isLegal(direction)) {
            direction = random.nextInt(6);
        }
        return direction;
    }

    @Override
    public int playerToMove() {
        return 0;
    }

    @Override
    public boolean isOver() {
        return movesLeft == 0;
    }

    @Override
    public void legalMoves(Moves moves) {
        for (int direction = 0; direction < 6; direction++) {
            if (isLegal(direction)) {
                moves.add(direction);
            }
        }
    }

    @Override
    public void play(int direction) {
        cell = (cell + STEPS[direction]) & 63;
        score += (taken >>> cell & 1) == 0 ? coins[cell] : 0;
        taken |= 1L << cell;
        movesLeft--;
    }

    @Override
    public double result(int player) {
        return score / 6400.0;
    }

    @Override
    public long hash() {
        return SplitMix.mix(taken) + 64L * movesLeft + cell;
    }

    @Override
    public CoinWalk copy() {
        return copyInto(new CoinWalk());
    }

    @Override
    public CoinWalk copyInto(CoinWalk spare) {
        spare.coins = coins;
        spare.taken = taken;
        spare.cell = cell;
        spare.movesLeft = movesLeft;
        spare.score = score;
        return spare;
    }
}
