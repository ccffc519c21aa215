package dev.hexpulse.gametree;

import java.util.Locale;

/** What a search found out about one of the moves that it could choose. It is immutable. */
public final class MoveStats {
    private final int move;
    private final long visits;
    private final double value;
    private final boolean isProven;
    private final boolean isUpperBound;

    MoveStats(int move, long visits, double value, boolean isProven, boolean isUpperBound) {
        this.isUpperBound = isUpperBound;
        this.move = move;
        this.visits = visits;
        this.value = value;
        this.isProven = isProven;
    }

    /** Returns the move, as {@link GameState#legalMoves} listed it. */
    public int move() {
        return move;
    }

    /** Counts the steps that the search spent on this move, including those that it kept from earlier turns. */
    public long visits() {
        return visits;
    }

    /**
     * Returns the move's value for the searching player, or NaN if the search did not get to it. For {@link Mcts} it is
     * the mean result, and for the other searches it is on the evaluator's scale. {@link AlphaBeta} knows only an upper
     * bound for the moves that it did not choose.
     */
    public double value() {
        return value;
    }

    /** Tells whether the search has solved this move. The {@link #value} is then the game's result with best play. */
    public boolean isProven() {
        return isProven;
    }

    /** Returns its figures without the move, such as {@code "812 visits, value 0.563"}. */
    String figures() {
        return String.format(Locale.ROOT, "%,d visits", visits)
                + (Double.isNaN(value)
                        ? ""
                        : String.format(
                                Locale.ROOT,
                                ", %s %.3f",
                                isProven ? "proven" : isUpperBound ? "at most" : "value",
                                value));
    }

    @Override
    public String toString() {
        return move + ": " + figures();
    }
}
