package dev.hexpulse.gametree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/**
 * Root parallelization (Chaslot, Winands and van den Herik, 2008): each thread grows a tree of its own, and the figures
 * of the first moves are added up. The threads share nothing, so they need no locks and a count of steps stays
 * repeatable.
 */
final class ParallelMcts<S extends GameState<S>> implements Search<S> {
    private final List<MctsSearch<S>> searches = new ArrayList<>();

    ParallelMcts(MctsSettings<S> settings, int threads) {
        for (int thread = 0; thread < threads; thread++) {
            MctsSettings<S> own = settings.copy();
            own.seed = settings.seed + SplitMix.mix(thread);
            own.maxBytes = settings.maxBytes / threads;
            searches.add(new MctsSearch<>(own));
        }
    }

    @Override
    public MoveResult search(S state, int player, Budget budget) {
        for (int thread = 0; thread < searches.size(); thread++) {
            searches.get(thread).policy.meter.start(budget.share(thread, searches.size()));
        }
        RootMoves root = new RootMoves(state, player, searches.get(0).legal);
        runAll(state, player);
        long steps = 0;
        for (MctsSearch<S> search : searches) {
            search.addFigures(root);
            steps += search.policy.meter.steps();
        }
        int chosen = searches.get(0).policy.chooseMove(root);
        // The expected line comes from the tree that knows the chosen move best.
        return Collections.max(searches, Comparator.comparingLong(search -> knowledge(search, chosen, state, player)))
                .result(root, chosen, state, steps);
    }

    private long knowledge(MctsSearch<S> search, int chosen, S state, int player) {
        RootMoves own = new RootMoves(state, player, search.legal);
        search.addFigures(own);
        return own.isProven[chosen] ? Long.MAX_VALUE : own.visits[chosen];
    }

    /** Returns or throws only when all threads have ended. */
    private void runAll(S state, int player) {
        List<CompletableFuture<Void>> others = new ArrayList<>();
        for (MctsSearch<S> search : searches.subList(1, searches.size())) {
            S own = state.copy();
            others.add(CompletableFuture.runAsync(
                    () -> search.run(own, player), task -> new Thread(task, "mcts").start()));
        }
        others.add(CompletableFuture.runAsync(() -> searches.get(0).run(state, player), Runnable::run));
        try {
            CompletableFuture.allOf(others.toArray(CompletableFuture<?>[]::new)).join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
