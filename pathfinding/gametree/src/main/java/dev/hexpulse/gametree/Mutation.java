package dev.hexpulse.gametree;

import java.util.random.RandomGenerator;

/**
 * Changes a plan at random, for {@link Annealing}. Small changes work best, as long as a series of them can reach every
 * plan.
 *
 * @param <P> your type for a plan
 */
@FunctionalInterface
public interface Mutation<P> {
    /** Returns a new plan that differs a little from the given one. It must not change or return the given one. */
    P mutate(P plan, RandomGenerator random);

    /**
     * Like {@link #mutate}, but it may overwrite and return a spare plan, which the search has made and no longer
     * needs. Override it so that trying a plan allocates nothing.
     */
    default P mutateInto(P spare, P plan, RandomGenerator random) {
        return mutate(plan, random);
    }
}
