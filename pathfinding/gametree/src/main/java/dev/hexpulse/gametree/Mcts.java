package dev.hexpulse.gametree;

import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Monte Carlo tree search. It plays the game to its end many times, at random, and spends more of these playouts on the
 * moves that do well. It needs no evaluator, and fits every kind of game: any number of players, chance, simultaneous
 * moves and, {@linkplain #withSampler with a sampler}, hidden information. The package's page has an example.
 *
 * <p>It selects by UCT (Kocsis and Szepesvari, 2006), and each player wants their own best result. Its solver proves
 * results where the tree reaches the end of the game, but not across chance or simultaneous moves. Those are searched
 * by decoupled UCT, in which no player knows what the others choose on the same turn.
 *
 * <p>If the state has a {@link GameState#hash} or overrides {@code equals}, the search finds the next turn's state in
 * its tree, and goes on from what it knows there.
 *
 * @param <S> the game's state
 */
public final class Mcts<S extends GameState<S>> implements Search<S> {
    private final MctsSettings<S> settings;
    private final Search<S> search;

    private Mcts(MctsSettings<S> settings) {
        this.settings = settings;
        search = new LazySearch<>(state -> settings.search.apply(settings));
    }

    /** Starts with UCT, random playouts, the solver, one thread and the seed 0. */
    public static <S extends GameState<S>> Mcts<S> create() {
        return new Mcts<>(new MctsSettings<S>());
    }

    /** Sets the seed of the random numbers. They go on from one search to the next. */
    public Mcts<S> withSeed(long seed) {
        return with(changed -> changed.seed = seed);
    }

    /**
     * Sets the constant of the exploration term, 0 or more. A higher one tries weak moves more often, and a lower one
     * looks deeper. The default is 0.6, or 0.1 with RAVE, or 1 with priors. Go lower if results differ only a little.
     */
    public Mcts<S> withExploration(double constant) {
        GameChecks.within(0, 1e6, constant, "the exploration constant");
        return with(changed -> changed.exploration = constant);
    }

    /** Chooses all players' moves in playouts by a policy, in place of {@link GameState#randomMove}. */
    public Mcts<S> withPlayouts(MovePolicy<? super S> policy) {
        return with(changed -> changed.playout = policy);
    }

    /**
     * Stops each playout after this many moves, 0 or more, and asks an evaluator for the results. Use it if games are
     * long, or if random play says little. A turn of simultaneous moves is always completed first.
     *
     * @param winRate returns from 0 to 1, like {@link GameState#result}; {@link Evaluator#toWinRate} converts other
     *     scales
     */
    public Mcts<S> withCutoff(int moves, Evaluator<? super S> winRate) {
        GameChecks.within(0, Integer.MAX_VALUE, moves, "the moves before the cut-off");
        return with(changed -> {
            changed.playoutMoves = moves;
            changed.evaluator = winRate;
        });
    }

    /**
     * Tries promising moves first and more often, by the PUCT formula. It helps most where there are many moves.
     *
     * @throws IllegalArgumentException if there is a sampler
     */
    public Mcts<S> withPriors(MovePrior<? super S> prior) {
        requireNot(settings.sampler != null, "withSampler", "withPriors");
        return with(changed -> changed.priors = new PriorWeigher<>(prior));
    }

    /**
     * Adds RAVE: a move also gets credit for playouts in which the player made it later. That is much stronger in games
     * where the order of moves matters little, such as Hex, and misleading in others.
     *
     * @param equivalence the visits, 1 or more, at which a move's own mean counts as much as RAVE's; try 300
     * @throws IllegalArgumentException if there is a sampler or a mixed strategy
     */
    public Mcts<S> withRave(double equivalence) {
        GameChecks.within(1, 1e9, equivalence, "the equivalence of RAVE");
        return withTreePolicy("withRave", used -> new RavePolicy(used, equivalence));
    }

    /**
     * Chooses a simultaneous move at random, with probabilities that an opponent cannot exploit. Use it for games like
     * rock-paper-scissors, where every fixed choice can be beaten. It finds the probabilities by regret matching.
     * Without this option the search plays its most visited move, which is stronger if one move is simply the best.
     *
     * @throws IllegalArgumentException if there is a sampler or RAVE
     */
    public Mcts<S> withMixedStrategy() {
        return withTreePolicy("withMixedStrategy", RegretMatchingPolicy::new);
    }

    /**
     * Searches a game with hidden information. Each playout starts from a new guess at the hidden part, and all guesses
     * share one tree (information set MCTS). The solver is off, and the tree is not kept between turns.
     *
     * @throws IllegalArgumentException if there are priors, RAVE or a mixed strategy
     */
    public Mcts<S> withSampler(StateSampler<? super S> sampler) {
        requireNot(settings.priors != null, "withPriors", "withSampler");
        return withTreePolicy("withSampler", InformationSetPolicy::new).with(changed -> changed.sampler = sampler);
    }

    /**
     * Limits the tree's memory, to at least 128 KiB; the default is 64 MiB, or a quarter of the heap if that is less. A
     * node takes 24 bytes, or up to 32 with options. At the limit the search goes on without growing the tree. The tree
     * grows by doubling, which briefly takes more.
     */
    public Mcts<S> withMemoryLimit(long bytes) {
        GameChecks.within(128 << 10, Long.MAX_VALUE, bytes, "the memory limit in bytes");
        return with(changed -> changed.maxBytes = bytes);
    }

    /**
     * Searches on this many threads, from 1 to 256, each with its own tree and its share of the steps and the memory.
     * Evaluators and policies must then be thread-safe, and copies of a state must share no buffers.
     */
    public Mcts<S> withThreads(int threads) {
        GameChecks.within(1, 256, threads, "the number of threads");
        return with(
                changed -> changed.search = threads == 1 ? MctsSearch::new : used -> new ParallelMcts<>(used, threads));
    }

    @Override
    public MoveResult search(S state, int player, Budget budget) {
        return search.search(state, player, budget);
    }

    private Mcts<S> withTreePolicy(String option, Function<MctsSettings<S>, UctPolicy> policy) {
        String earlier = settings.treePolicyOption;
        requireNot(!earlier.isEmpty() && !earlier.equals(option), earlier, option);
        return with(changed -> {
            changed.treePolicyOption = option;
            changed.treePolicy = policy;
        });
    }

    private static void requireNot(boolean isCombined, String earlier, String option) {
        if (isCombined) {
            throw new IllegalArgumentException(option + " cannot be combined with " + earlier);
        }
    }

    private Mcts<S> with(Consumer<MctsSettings<S>> change) {
        MctsSettings<S> changed = settings.copy();
        change.accept(changed);
        return new Mcts<>(changed);
    }
}
