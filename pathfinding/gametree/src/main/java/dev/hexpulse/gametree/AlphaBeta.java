package dev.hexpulse.gametree;

import java.util.Objects;

/**
 * Minimax with alpha-beta pruning (Knuth and Moore, 1975) and iterative deepening. It looks at every line to a depth,
 * and is the best choice for tactical games with few moves and a good evaluator.
 *
 * <pre>{@code
 * class Bot<S extends GameState<S>> {
 *     private final Search<S> search;
 *
 *     Bot(Evaluator<S> evaluator) { search = AlphaBeta.of(evaluator); }
 *
 *     int move(S state) { return search.search(state, Budget.time(Duration.ofMillis(90))).move(); }
 * }
 * }</pre>
 *
 * <p>It orders moves by killer moves and the history heuristic, and has a transposition table if the state has a
 * {@link GameState#hash}. With more than two players it assumes that all others play against the searching one, which
 * is called paranoid search. At {@link GameState#CHANCE} it takes the mean over all outcomes. It refuses simultaneous
 * moves.
 *
 * <p>A game that has ended counts by its result: one above 0.5 is better than any value of the evaluator, and one below
 * is worse. A draw counts as an even position. The search prefers a quick win and a slow loss. It uses no random
 * numbers, and keeps nothing from one search to the next but its memory.
 *
 * @param <S> the game's state
 */
public final class AlphaBeta<S extends GameState<S>> implements Search<S> {
    /** A power of two, so that a result is scaled without rounding. */
    static final double USUAL_WIN = 0x1p1000;

    /** Even the smallest step from a draw towards a win is larger. */
    static final double LARGEST_ESTIMATE = 1e200;

    private static final int MAX_DEPTH = 1000;
    private static final Specializer LOOPS = new Specializer(AlphaBetaLoop.class);

    record Settings<S>(Evaluator<S> evaluator, int maxDepth, double win, long maxBytes) {}

    private final Settings<S> settings;
    private final Search<S> search;

    private AlphaBeta(Evaluator<S> evaluator, int maxDepth, double win, long maxBytes) {
        settings = new Settings<>(evaluator, maxDepth, win, maxBytes);
        search = new LazySearch<>(state -> LOOPS.<Settings<S>, Search<S>>create(state, AlphaBetaLoop::new, settings));
    }

    /** Starts with no limit on the depth but the budget. */
    public static <S extends GameState<S>> AlphaBeta<S> of(Evaluator<S> evaluator) {
        return new AlphaBeta<>(Objects.requireNonNull(evaluator), MAX_DEPTH, USUAL_WIN, 6 << 20);
    }

    /** Looks at most this many moves ahead, from 1 to 1,000, counting those of all players and of chance. */
    public AlphaBeta<S> withMaxDepth(int moves) {
        GameChecks.within(1, MAX_DEPTH, moves, "the depth");
        return new AlphaBeta<>(settings.evaluator(), moves, settings.win(), settings.maxBytes());
    }

    /**
     * Puts results on the evaluator's scale: a win is worth this much, a draw 0, and a loss the negative. The
     * evaluator's values are cut to just within that range. Set it in a game with chance, where otherwise the smallest
     * probability of a win outweighs any evaluation.
     */
    public AlphaBeta<S> withWinValue(double value) {
        GameChecks.within(1e-6, 1e18, value, "the value of a win");
        return new AlphaBeta<>(settings.evaluator(), settings.maxDepth(), value, settings.maxBytes());
    }

    /** Sets the size of the transposition table, at least 1 KiB. The default is 6 MiB, and an entry takes 24 bytes. */
    public AlphaBeta<S> withMemoryLimit(long bytes) {
        GameChecks.within(1 << 10, Long.MAX_VALUE, bytes, "the memory limit in bytes");
        return new AlphaBeta<>(settings.evaluator(), settings.maxDepth(), settings.win(), bytes);
    }

    @Override
    public MoveResult search(S state, int player, Budget budget) {
        return search.search(state, player, budget);
    }
}
