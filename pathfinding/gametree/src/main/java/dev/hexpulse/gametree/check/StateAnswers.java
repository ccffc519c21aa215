package dev.hexpulse.gametree.check;

import dev.hexpulse.gametree.GameState;
import java.util.Arrays;
import java.util.Random;

/** All that a state tells a search at one moment. Two states behave alike if these stay equal after the same moves. */
final class StateAnswers {
    /** Undoing a sum of doubles, or adding in another order, may change the last digits. */
    private static final double TOLERANCE = 1e-9;

    private final int players;
    private final long hash;
    private final int player;
    private final boolean pending;
    private final int[] moves;
    private final int[] sorted;

    /** The results once the game is over, the probabilities of the sorted moves for chance, or else empty. */
    private final double[] values;

    StateAnswers(int players, long hash, int player, boolean pending, int[] moves, int[] sorted, double[] values) {
        this.players = players;
        this.hash = hash;
        this.player = player;
        this.pending = pending;
        this.moves = moves;
        this.sorted = sorted;
        this.values = values;
    }

    static StateAnswers ofEnd(int players, long hash, double[] results) {
        return new StateAnswers(players, hash, 0, false, new int[0], new int[0], results);
    }

    boolean over() {
        return moves.length == 0;
    }

    boolean chance() {
        return player == GameState.CHANCE;
    }

    boolean pending() {
        return pending;
    }

    long hash() {
        return hash;
    }

    int moveCount() {
        return moves.length;
    }

    /** Returns the legal move at an index, in ascending order. */
    int move(int index) {
        return sorted[index];
    }

    /** Returns the index of a move in ascending order, or a negative number if it is not legal. */
    int indexOf(int move) {
        return Arrays.binarySearch(sorted, move);
    }

    /** Draws a legal move. Chance follows its weights, since a game may need them to end. */
    int pick(Random random) {
        if (!chance()) {
            return sorted[random.nextInt(sorted.length)];
        }
        int index = 0;
        for (double left = random.nextDouble() - values[0]; left > 0 && index < sorted.length - 1; ) {
            left -= values[++index];
        }
        return sorted[index];
    }

    /** Returns a number that is equal for states with the same player to move and the same set of moves. */
    long choicesKey() {
        return 31L * Arrays.hashCode(sorted) + player;
    }

    /** Describes the first difference in who chooses among which moves, or returns an empty string. */
    String choicesDifference(StateAnswers expected) {
        if (over() != expected.over()) {
            return describe("isOver()", over(), expected.over());
        } else if (pending != expected.pending) {
            return describe("hasPendingMoves()", pending, expected.pending);
        } else if (player != expected.player) {
            return describe("playerToMove()", player, expected.player);
        } else if (!Arrays.equals(sorted, expected.sorted)) {
            String extra = movesNotIn(expected);
            String missing = expected.movesNotIn(this);
            return "legalMoves() " + (extra.isEmpty() ? "" : "also lists " + extra)
                    + (extra.isEmpty() || missing.isEmpty() ? "" : " and ")
                    + (missing.isEmpty() ? "" : "lacks " + missing) + ".";
        }
        return "";
    }

    /** Describes the first difference apart from the hash and the order of the moves, or returns an empty string. */
    String behaviourDifference(StateAnswers expected) {
        String choices = choicesDifference(expected);
        if (!choices.isEmpty()) {
            return choices;
        }
        for (int index = 0; index < Math.min(values.length, expected.values.length); index++) {
            if (Math.abs(values[index] - expected.values[index]) > TOLERANCE) {
                String name = over() ? "result(" + index + ")" : "the probability of outcome " + sorted[index];
                return describe(name, values[index], expected.values[index]);
            }
        }
        return players == expected.players ? "" : describe("players()", players, expected.players);
    }

    /** Describes the first difference, or returns an empty string. */
    String difference(StateAnswers expected, boolean sameOrder) {
        String behaviour = behaviourDifference(expected);
        if (!behaviour.isEmpty()) {
            return behaviour;
        } else if (hash != expected.hash) {
            return describe("hash()", hash, expected.hash);
        } else if (sameOrder && !Arrays.equals(moves, expected.moves)) {
            return describe("the order of legalMoves()", Arrays.toString(moves), Arrays.toString(expected.moves));
        }
        return "";
    }

    private String movesNotIn(StateAnswers other) {
        int[] only =
                Arrays.stream(sorted).filter(move -> other.indexOf(move) < 0).toArray();
        return only.length == 0 ? "" : Arrays.toString(only);
    }

    private static String describe(String name, Object actual, Object expected) {
        return name + " is " + actual + " instead of " + expected + ".";
    }
}
