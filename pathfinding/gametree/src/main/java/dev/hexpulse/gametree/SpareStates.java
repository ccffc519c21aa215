package dev.hexpulse.gametree;

import java.util.ArrayList;
import java.util.List;

/** Numbered states that a search overwrites again and again. */
final class SpareStates<S extends GameState<S>> {
    private final List<S> states = new ArrayList<>();

    /** Returns a copy that lasts until the next one with that number. Numbers must first be used in ascending order. */
    S copy(S state, int number) {
        if (number == states.size()) {
            states.add(state.copy());
            return states.get(number);
        }
        // A state without copyInto returns a new copy, which need not be stored.
        return state.copyInto(states.get(number));
    }
}
