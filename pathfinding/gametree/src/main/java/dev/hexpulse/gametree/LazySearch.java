package dev.hexpulse.gametree;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes a search on its first use, and again for another class of states, whose spare states would not fit. */
final class LazySearch<S extends GameState<S>> implements Search<S> {
    private final Function<S, Search<S>> factory;
    private @Nullable Search<S> search;
    private @Nullable Class<?> game;

    LazySearch(Function<S, Search<S>> factory) {
        this.factory = factory;
    }

    @Override
    public MoveResult search(S state, int player, Budget budget) {
        long start = System.nanoTime();
        if (search == null || game != state.getClass()) {
            search = factory.apply(state);
            game = state.getClass();
        }
        return search.search(state, player, budget.after(System.nanoTime() - start));
    }
}
