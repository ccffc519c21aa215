package dev.hexpulse.harness.game;

import dev.hexpulse.gametree.AlphaBeta;
import dev.hexpulse.gametree.BeamSearch;
import dev.hexpulse.gametree.Evaluator;
import dev.hexpulse.gametree.GameState;
import dev.hexpulse.gametree.Mcts;
import dev.hexpulse.gametree.MoveResult;
import dev.hexpulse.gametree.Moves;
import dev.hexpulse.gametree.RollingHorizon;
import dev.hexpulse.gametree.Search;
import dev.hexpulse.harness.internal.knobs.KnobContext;
import java.util.List;
import java.util.Random;

/**
 * Plays a game of a {@link GameState} with a {@link Search}, and explains each move in the viewer. This is a bot with a
 * search of your own:
 *
 * <pre>{@code
 * class MyBots {
 *     static <S extends GameState<S>> SearchBot<S> careful(long seed) {
 *         return SearchBot.of(Mcts.<S>create().withSeed(seed).withExploration(1.4), 5_000);
 *     }
 * }
 * }</pre>
 *
 * <p>Each has the {@link Knob} {@code steps}, which is its budget unless it is {@linkplain TurnContext#isOnClock on the
 * clock}. If its search does not fit the game, the command ends with one line that says why. With
 * {@link HiddenInformation}, all ready bots but {@link #mcts} search one guess at the state as if it were true.
 *
 * @param <S> the game's state
 */
public final class SearchBot<S extends GameState<S>> implements BudgetedStrategy<PlayerView<S>, Integer> {
    private static final int MAX_STEPS = 1_000_000_000;
    private static final int USUAL_PLAYOUTS = 1_000;
    private static final int USUAL_STATES = 10_000;

    private final Search<S> search;
    private final int steps;

    private SearchBot(Search<S> search, int steps) {
        if (steps < 1 || steps > MAX_STEPS) {
            throw new IllegalArgumentException("the knob steps must be from 1 to 1,000,000,000, not " + steps);
        }
        this.search = search;
        this.steps = (int) KnobContext.read("steps", "budget", steps, 1, MAX_STEPS);
    }

    /**
     * Makes a bot from a search that nothing else uses.
     *
     * @param steps the default of the knob {@code steps}, from 1 to 1,000,000,000
     */
    public static <S extends GameState<S>> SearchBot<S> of(Search<S> search, int steps) {
        return new SearchBot<>(search, steps);
    }

    /**
     * Makes the ready bot {@code mcts}, which fits every game. It has 1,000 steps and the knob {@code exploration}.
     * With {@link HiddenInformation} it is information set MCTS.
     */
    public static <S extends GameState<S>> SearchBot<S> mcts(long seed) {
        Mcts<S> plain = Mcts.<S>create().withSeed(seed).withExploration(Knob.real("exploration", 0.6, 0, 2));
        Mcts<S> guessing = plain.withSampler(
                (state, player, random) -> ((HiddenInformation) state).guessHiddenPart(player, random));
        return of(
                (state, player, budget) ->
                        (state instanceof HiddenInformation ? guessing : plain).search(state, player, budget),
                USUAL_PLAYOUTS);
    }

    /**
     * Makes the ready bot {@code rave}, which is MCTS with RAVE. It has 1,000 steps and the knobs {@code exploration}
     * and {@code equivalence}.
     */
    public static <S extends GameState<S>> SearchBot<S> rave(long seed) {
        return of(
                Mcts.<S>create()
                        .withSeed(seed)
                        .withExploration(Knob.real("exploration", 0.1, 0, 1))
                        .withRave(Knob.whole("equivalence", 300, 1, 3_000)),
                USUAL_PLAYOUTS);
    }

    /** Makes the ready bot {@code alphabeta}, with 10,000 steps. It refuses simultaneous moves. */
    public static <S extends GameState<S>> SearchBot<S> alphaBeta(Evaluator<S> evaluator) {
        return of(AlphaBeta.of(evaluator), USUAL_STATES);
    }

    /**
     * Makes the ready bot {@code beam}, with 10,000 steps and the knob {@code width}. It expects opponents to play the
     * move that the evaluator likes best for them, or a random one if moves are simultaneous. It refuses chance.
     */
    public static <S extends GameState<S>> SearchBot<S> beam(Evaluator<S> evaluator, long seed) {
        BeamSearch<S> beam = BeamSearch.of(evaluator).withSeed(seed).withWidth(Knob.whole("width", 100, 1, 1_000));
        return of(new FirstFittingSearch<S>(List.of(beam, beam.withOpponent(GameState::randomMove))), USUAL_STATES);
    }

    /**
     * Makes the ready bot {@code horizon}, which is rolling horizon evolution. It has 10,000 steps and the knob
     * {@code horizon}, and expects the same of opponents as {@link #beam}. With chance or simultaneous moves it plays
     * each plan in 8 scenarios.
     */
    public static <S extends GameState<S>> SearchBot<S> horizon(Evaluator<S> evaluator, long seed) {
        RollingHorizon<S> plain =
                RollingHorizon.of(evaluator).withSeed(seed).withHorizon(Knob.whole("horizon", 10, 1, 50));
        RollingHorizon<S> sampling = plain.withScenarios(8);
        return of(
                new FirstFittingSearch<S>(List.of(plain, sampling, sampling.withOpponent(GameState::randomMove))),
                USUAL_STATES);
    }

    /** Makes the ready bot {@code random}, for which all legal moves are equally likely. It has no knob. */
    public static <S extends GameState<S>> Strategy<PlayerView<S>, Integer> random(long seed) {
        Random random = Start.of(seed).random();
        return view -> {
            Moves moves = view.legalMoves();
            return moves.get(random.nextInt(moves.size()));
        };
    }

    @Override
    public Integer actWith(PlayerView<S> view, TurnContext turn) {
        MoveResult result = search.search(view.state(), view.player(), turn.budget(steps));
        turn.explain(result, view.state());
        return result.move();
    }
}
