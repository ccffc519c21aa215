package dev.hexpulse.gametree;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A small game that is drawn from a seed. Lines of different lengths meet in the same states, players move several
 * times in a row, and moves are extreme ints. It throws if an illegal move is played, or a finished game is asked for
 * moves.
 */
final class RandomGame implements GameState<RandomGame> {
    private static final int[] MOVES = {0, -1, Integer.MIN_VALUE, Integer.MAX_VALUE, 7};
    private static final int STATES_PER_LEVEL = 9;

    /** With fine results no two ends are equal, so best play is unique for any number of players. */
    record Rules(long seed, int players, int levels, boolean hasChance, boolean hasFineResults) {}

    private final Rules rules;
    private final List<Integer> states;

    RandomGame(Rules rules) {
        this(rules, List.of(0));
    }

    private RandomGame(Rules rules, List<Integer> states) {
        this.rules = rules;
        this.states = new ArrayList<>(states);
    }

    /** Is no guide to the result, but is the same for equal states. */
    static double noise(RandomGame state, int player) {
        return state.draw(100 + player, 2001) - 1000;
    }

    private int id() {
        return states.get(states.size() - 1);
    }

    private int draw(int purpose, int bound) {
        return Math.floorMod(SplitMix.mix(SplitMix.mix(rules.seed()) + 1000L * id() + purpose), bound);
    }

    @Override
    public int players() {
        return rules.players();
    }

    @Override
    public int playerToMove() {
        return id() == 0 ? 0 : rules.hasChance() && draw(1, 3) == 0 ? CHANCE : draw(2, rules.players());
    }

    @Override
    public boolean isOver() {
        return id() / STATES_PER_LEVEL >= rules.levels() || (id() > 0 && draw(3, 10) == 0);
    }

    private int moveCount() {
        if (isOver()) {
            throw new AssertionError("the game is over");
        }
        return id() == 0 ? 4 : 1 + draw(4, 4);
    }

    @Override
    public void legalMoves(Moves moves) {
        for (int index = 0; index < moveCount(); index++) {
            moves.add(MOVES[(index + id()) % MOVES.length]);
        }
    }

    @Override
    public double chanceWeight(int outcome) {
        return 1 + draw(10 + Math.floorMod(outcome, 11), 5);
    }

    @Override
    public void play(int move) {
        int index = new Moves().fill(this).indexOf(move);
        if (index < 0) {
            throw new AssertionError("illegal move " + move);
        }
        int level = id() / STATES_PER_LEVEL + 1 + draw(30 + index, 5) / 4;
        states.add(level * STATES_PER_LEVEL + draw(40 + index, STATES_PER_LEVEL));
    }

    @Override
    public void undo(int move) {
        states.remove(states.size() - 1);
    }

    @Override
    public double result(int player) {
        if (rules.players() == 2 && player == 1) {
            return 1 - result(0);
        }
        Objects.checkIndex(player, rules.players());
        return rules.hasFineResults() ? draw(50 + player, 1 << 20) / (double) (1 << 20) : draw(50 + player, 3) / 2.0;
    }

    @Override
    public long hash() {
        return id();
    }

    @Override
    public RandomGame copy() {
        return new RandomGame(rules, states);
    }

    @Override
    public String toString() {
        return rules + " after " + states;
    }
}
