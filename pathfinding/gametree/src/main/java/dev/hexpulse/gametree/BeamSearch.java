package dev.hexpulse.gametree;

import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Beam search (Lowerre, 1976): it tries every move in each of the best states so far, and keeps the best of the new
 * states. It looks far ahead at a fixed cost for each move. It fits games for one player, and games in which the
 * players disturb each other little. It refuses chance.
 *
 * <pre>{@code
 * class Bot<S extends GameState<S>> {
 *     private final Search<S> search;
 *
 *     Bot(Evaluator<S> evaluator) { search = BeamSearch.of(evaluator).withWidth(200); }
 *
 *     int move(S state) { return search.search(state, Budget.steps(100_000)).move(); }
 * }
 * }</pre>
 *
 * <p>It plans only the searching player's moves; {@link #withOpponent} says how the others reply. If the state has a
 * {@link GameState#hash}, a beam holds no state twice. When the budget ends, it returns the way to the best state of
 * the last complete beam. A game that has ended counts by its result first, where a game that goes on counts as 0.5,
 * and then by the evaluator.
 *
 * @param <S> the game's state
 */
public final class BeamSearch<S extends GameState<S>> implements Search<S> {
    private static final Specializer LOOPS = new Specializer(BeamLoop.class);

    record Settings<S>(
            Evaluator<S> evaluator,
            int width,
            int maxDepth,
            @Nullable ToIntFunction<? super S> stages,
            @Nullable MovePolicy<? super S> opponent,
            long seed) {}

    private final Settings<S> settings;
    private final Search<S> search;

    private BeamSearch(
            Evaluator<S> evaluator,
            int width,
            int maxDepth,
            @Nullable ToIntFunction<? super S> stages,
            @Nullable MovePolicy<? super S> opponent,
            long seed) {
        settings = new Settings<>(evaluator, width, maxDepth, stages, opponent, seed);
        search = new LazySearch<>(state -> LOOPS.<Settings<S>, Search<S>>create(state, BeamLoop::new, settings));
    }

    /** Starts with a width of 100, and opponents who play the move that the evaluator likes best for them. */
    public static <S extends GameState<S>> BeamSearch<S> of(Evaluator<S> evaluator) {
        return new BeamSearch<>(Objects.requireNonNull(evaluator), 100, 10_000, null, null, 0);
    }

    /** Sets how many states a beam keeps, 1 or more. With the same budget, a wider beam looks less far ahead. */
    public BeamSearch<S> withWidth(int width) {
        GameChecks.within(1, Integer.MAX_VALUE, width, "the width");
        return new BeamSearch<>(
                settings.evaluator(),
                width,
                settings.maxDepth(),
                settings.stages(),
                settings.opponent(),
                settings.seed());
    }

    /** Plans at most this many of the player's own moves, 1 or more. The default is 10,000. */
    public BeamSearch<S> withMaxDepth(int moves) {
        GameChecks.within(1, Integer.MAX_VALUE, moves, "the depth");
        return new BeamSearch<>(
                settings.evaluator(), settings.width(), moves, settings.stages(), settings.opponent(), settings.seed());
    }

    /**
     * Says which states are comparable: those of the same stage, such as the same day. Without this, the stage is the
     * number of moves, which is unfair if a day can take few moves or many. The search follows all lines to the end of
     * a stage, with a beam for each move within it, before it compares them at the start of the next.
     *
     * @param stage must never fall with a move
     */
    public BeamSearch<S> withStages(ToIntFunction<? super S> stage) {
        return new BeamSearch<>(
                settings.evaluator(),
                settings.width(),
                settings.maxDepth(),
                stage,
                settings.opponent(),
                settings.seed());
    }

    /**
     * Says how all other players move, for example that they always wait. It is much faster than the default, which
     * evaluates each of their moves. A game with simultaneous moves needs it, and the policy should then not look at
     * the pending moves.
     */
    public BeamSearch<S> withOpponent(MovePolicy<? super S> policy) {
        return new BeamSearch<>(
                settings.evaluator(),
                settings.width(),
                settings.maxDepth(),
                settings.stages(),
                policy,
                settings.seed());
    }

    /** Sets the seed of the random numbers that the opponent's policy gets. The default is 0. */
    public BeamSearch<S> withSeed(long seed) {
        return new BeamSearch<>(
                settings.evaluator(),
                settings.width(),
                settings.maxDepth(),
                settings.stages(),
                settings.opponent(),
                seed);
    }

    @Override
    public MoveResult search(S state, int player, Budget budget) {
        return search.search(state, player, budget);
    }
}
