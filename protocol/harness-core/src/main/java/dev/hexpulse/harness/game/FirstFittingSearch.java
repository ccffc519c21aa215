package dev.hexpulse.harness.game;

import dev.hexpulse.gametree.Budget;
import dev.hexpulse.gametree.GameState;
import dev.hexpulse.gametree.MoveResult;
import dev.hexpulse.gametree.Search;
import java.util.List;

/** Uses the first of several searches that does not refuse the game. If all do, it throws the last one's refusal. */
final class FirstFittingSearch<S extends GameState<S>> implements Search<S> {
    private final List<Search<S>> searches;
    private int current;

    FirstFittingSearch(List<Search<S>> searches) {
        this.searches = searches;
    }

    @Override
    public MoveResult search(S state, int player, Budget budget) {
        while (current < searches.size() - 1) {
            try {
                return searches.get(current).search(state, player, budget);
            } catch (IllegalArgumentException refusal) {
                current++;
            }
        }
        return searches.get(current).search(state, player, budget);
    }
}
