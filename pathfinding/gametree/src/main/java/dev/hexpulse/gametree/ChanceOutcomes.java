package dev.hexpulse.gametree;

import java.util.random.RandomGenerator;

/** Draws what happens when it is the turn of {@link GameState#CHANCE}. */
final class ChanceOutcomes {
    private ChanceOutcomes() {}

    static int draw(GameState<?> state, RandomGenerator random, Moves outcomes) {
        double left = random.nextDouble() * totalWeight(state, outcomes.fill(state));
        int index = 0;
        while (index < outcomes.size() - 1 && (left -= state.chanceWeight(outcomes.get(index))) >= 0) {
            index++;
        }
        return outcomes.get(index);
    }

    static double totalWeight(GameState<?> state, Moves outcomes) {
        double total = 0;
        for (int index = 0; index < outcomes.size(); index++) {
            double weight = state.chanceWeight(outcomes.get(index));
            total += weight;
            if (!(weight > 0 && total < Double.POSITIVE_INFINITY)) {
                throw new IllegalStateException("chanceWeight must be above 0, with a finite sum, but is " + weight);
            }
        }
        return total;
    }
}
