package dev.hexpulse.simulator;

import dev.hexpulse.protocol.FoodKind;
import dev.hexpulse.protocol.Rules;

/** New piles appear at a steady rate, on random ground with neither food nor an ant. */
final class FoodRegrowth {
    private static final int MILLION = 1_000_000;
    /** Limits the search for a free hex on a map that is nearly full. */
    private static final int TRIES = 50;

    private FoodRegrowth() {}

    static void run(RoundState state) {
        state.regrowthDue += (long) state.grid.size() * state.rules.regrowthPerMillion();
        for (; state.regrowthDue >= MILLION; state.regrowthDue -= MILLION) {
            addPile(state, state.rules, state.random);
        }
    }

    private static void addPile(RoundState state, Rules rules, SplitMix64 random) {
        for (int tries = 0; tries < TRIES; tries++) {
            int cell = random.nextInt(state.grid.slots());
            if (state.isVacantGround(cell) && state.piles.amount(cell) == 0) {
                FoodKind kind = random.nextInt(100) < rules.breadPercent() ? FoodKind.BREAD : FoodKind.APPLE;
                state.piles.add(
                        cell, kind.code(), rules.minPile() + random.nextInt(rules.maxPile() - rules.minPile() + 1));
                return;
            }
        }
    }
}
