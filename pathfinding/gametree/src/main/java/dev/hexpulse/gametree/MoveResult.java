package dev.hexpulse.gametree;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The move that a search chose, and its reasons. It is immutable. */
public final class MoveResult {
    private static final int EXPLAINED_MOVES = 5;
    private static final int EXPLAINED_LINE = 20;

    private final RootMoves root;
    private final int chosen;
    private final int[] line;
    private final long steps;
    private final long nanos;

    MoveResult(RootMoves root, int chosen, int[] line, long steps, long nanos) {
        this.root = root;
        this.chosen = chosen;
        this.line = line;
        this.steps = steps;
        this.nanos = nanos;
    }

    /** Returns the move to play. It is always legal. */
    public int move() {
        return root.moves[chosen];
    }

    /** Returns a new list of all legal moves: first the chosen one, and then the others with the most visits first. */
    public List<MoveStats> moves() {
        List<MoveStats> sorted = new ArrayList<>();
        for (int index = 0; index < root.moves.length; index++) {
            if (index != chosen) {
                sorted.add(stats(index));
            }
        }
        sorted.sort(Comparator.comparingLong(MoveStats::visits).reversed());
        sorted.add(0, stats(chosen));
        return sorted;
    }

    private MoveStats stats(int index) {
        return new MoveStats(
                root.moves[index],
                root.visits[index],
                root.values[index],
                root.isProven[index],
                root.hasBounds && index != chosen);
    }

    /**
     * Returns the moves that the search expects from all players and from chance, also called the principal variation.
     * They can be played in this order on the state that was searched. If a turn has several moves, one for each unit,
     * the line starts with them.
     */
    public List<Integer> line() {
        return Arrays.stream(line).boxed().toList();
    }

    /** Counts the steps of this search, in the unit of {@link Budget#steps}. */
    public long steps() {
        return steps;
    }

    /** Returns the time that the search took, which differs from run to run. */
    public Duration elapsed() {
        return Duration.ofNanos(nanos);
    }

    /** Returns the speed of this search. It is several times lower until the JVM has compiled the code. */
    public double stepsPerSecond() {
        return steps * 1e9 / Math.max(1, nanos);
    }

    /**
     * Returns a few lines for a log, with the steps, the five best moves and the start of the expected line.
     *
     * @param state the state that was searched, which gives the {@linkplain GameState#moveName names of the moves}
     */
    public <S extends GameState<S>> String explain(S state) {
        StringBuilder text = new StringBuilder(speed(steps, nanos));
        S choosing = SearchRoot.stateOf(root.player, state, new IntSequence(), new Moves());
        for (MoveStats stats : moves().subList(0, Math.min(EXPLAINED_MOVES, root.moves.length))) {
            text.append('\n')
                    .append(choosing.moveName(stats.move()))
                    .append(": ")
                    .append(stats.figures());
        }
        text.append("\nexpected line:");
        S later = state.copy();
        for (int ply = 0; ply < Math.min(EXPLAINED_LINE, line.length); ply++) {
            text.append(ply == 0 ? " " : ", ").append(later.moveName(line[ply]));
            later.play(line[ply]);
        }
        return text.append(line.length > EXPLAINED_LINE ? ", ..." : "").toString();
    }

    static String speed(long steps, long nanos) {
        return String.format(
                Locale.ROOT,
                "%,d steps in %.1f ms, %,.0f a second",
                steps,
                nanos / 1e6,
                steps * 1e9 / Math.max(1, nanos));
    }

    @Override
    public String toString() {
        return "move " + move() + " after " + steps + " steps";
    }
}
