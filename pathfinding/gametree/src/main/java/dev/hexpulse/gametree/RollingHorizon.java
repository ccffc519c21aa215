package dev.hexpulse.gametree;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Rolling horizon evolution (Perez, Samothrakis, Lucas and Rohlfshagen, 2013). It keeps a plan of the player's next
 * moves, replaces a few of them at random, and keeps the change if the plan ends no worse. On the next turn it goes on
 * from the rest of the plan. It fits games in which a turn has orders for many units, so that no search can try them
 * all: make each unit's order one move, and read the turn's orders from the start of {@link MoveResult#line}.
 *
 * <pre>{@code
 * class Bot<S extends GameState<S>> {
 *     private final Search<S> search;
 *
 *     // It plans three turns of five units.
 *     Bot(Evaluator<S> evaluator) { search = RollingHorizon.of(evaluator).withHorizon(15); }
 *
 *     List<Integer> plan(S state) { return search.search(state, Budget.steps(50_000)).line(); }
 * }
 * }</pre>
 *
 * <p>A planned move that has become illegal is replaced by a random one. A game that has ended counts by its result
 * first, where a game that goes on counts as 0.5, and then by the evaluator. {@link Annealing} does the same for a plan
 * that is not a list of moves.
 *
 * @param <S> the game's state
 */
public final class RollingHorizon<S extends GameState<S>> implements Search<S> {
    private static final Specializer LOOPS = new Specializer(RollingHorizonLoop.class);

    /** There are 0 scenarios until the user sets them. */
    record Settings<S>(
            Evaluator<S> evaluator,
            int horizon,
            int scenarios,
            Temperature temperature,
            @Nullable MovePolicy<? super S> opponent,
            long seed) {}

    private final Settings<S> settings;
    private final Search<S> search;

    private RollingHorizon(
            Evaluator<S> evaluator,
            int horizon,
            int scenarios,
            Temperature temperature,
            @Nullable MovePolicy<? super S> opponent,
            long seed) {
        settings = new Settings<>(evaluator, horizon, scenarios, temperature, opponent, seed);
        search = new LazySearch<>(
                state -> LOOPS.<Settings<S>, Search<S>>create(state, RollingHorizonLoop::new, settings));
    }

    /**
     * Starts with a plan of 10 moves, the seed 0, and opponents who play the move that the evaluator likes best for
     * them.
     */
    public static <S extends GameState<S>> RollingHorizon<S> of(Evaluator<S> evaluator) {
        return new RollingHorizon<>(Objects.requireNonNull(evaluator), 10, 0, Temperature.ZERO, null, 0);
    }

    /** Sets how many of the player's own moves a plan has, from 1 to 100,000. */
    public RollingHorizon<S> withHorizon(int moves) {
        GameChecks.within(1, 100_000, moves, "the horizon");
        return new RollingHorizon<>(
                settings.evaluator(),
                moves,
                settings.scenarios(),
                settings.temperature(),
                settings.opponent(),
                settings.seed());
    }

    /**
     * Plays each plan this many times, 1 or more, with different random events, and takes the mean. A game with chance
     * needs it, and a random opponent gains from it. With few scenarios the plan counts on luck; try 8.
     */
    public RollingHorizon<S> withScenarios(int scenarios) {
        GameChecks.within(1, Integer.MAX_VALUE, scenarios, "the number of scenarios");
        return new RollingHorizon<>(
                settings.evaluator(),
                settings.horizon(),
                scenarios,
                settings.temperature(),
                settings.opponent(),
                settings.seed());
    }

    /** Sometimes accepts a worse plan, as {@link Annealing#withTemperature} describes. The default is 0. */
    public RollingHorizon<S> withTemperature(double temperature) {
        return new RollingHorizon<>(
                settings.evaluator(),
                settings.horizon(),
                settings.scenarios(),
                new Temperature(temperature),
                settings.opponent(),
                settings.seed());
    }

    /** Says how all other players move, as {@link BeamSearch#withOpponent} does. */
    public RollingHorizon<S> withOpponent(MovePolicy<? super S> policy) {
        return new RollingHorizon<>(
                settings.evaluator(),
                settings.horizon(),
                settings.scenarios(),
                settings.temperature(),
                policy,
                settings.seed());
    }

    /** Sets the seed of the random numbers. They go on from one search to the next. */
    public RollingHorizon<S> withSeed(long seed) {
        return new RollingHorizon<>(
                settings.evaluator(),
                settings.horizon(),
                settings.scenarios(),
                settings.temperature(),
                settings.opponent(),
                seed);
    }

    @Override
    public MoveResult search(S state, int player, Budget budget) {
        return search.search(state, player, budget);
    }
}
