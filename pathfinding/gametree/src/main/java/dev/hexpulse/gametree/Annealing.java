package dev.hexpulse.gametree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.ToDoubleFunction;

/**
 * Improves a plan of your own type by simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983). It changes the plan
 * at random, and keeps the change if the plan is no worse, or sometimes even if it is. Use it if a turn is better
 * described by a few parameters, such as an order of targets, than by a list of moves; otherwise see
 * {@link RollingHorizon}.
 *
 * <pre>{@code
 * Annealing<Integer> annealing = Annealing.of((plan, random) -> plan + random.nextInt(21) - 10);
 * int best = annealing.search(0, plan -> -Math.abs(plan - 123), Budget.steps(1_000)).plan();
 * }</pre>
 *
 * <p>Each plan that it tries is one step of the budget. Start each turn from the best plan of the turn before. It is
 * not thread-safe, and its {@code with} methods return a new instance.
 *
 * @param <P> your type for a plan
 */
public final class Annealing<P> {
    private final Mutation<P> mutation;
    private final Temperature temperature;
    private final long seed;
    private final SplitMix random;
    private final BudgetMeter meter = new BudgetMeter();

    private Annealing(Mutation<P> mutation, Temperature temperature, long seed) {
        this.mutation = mutation;
        this.temperature = temperature;
        this.seed = seed;
        random = new SplitMix(seed);
    }

    /** Starts with the seed 0 and the temperature 0, at which it never accepts a worse plan. That is hill climbing. */
    public static <P> Annealing<P> of(Mutation<P> mutation) {
        return new Annealing<>(mutation, Temperature.ZERO, 0);
    }

    /** Sets the seed of the random numbers that the mutation gets. They go on from one search to the next. */
    public Annealing<P> withSeed(long seed) {
        return new Annealing<>(mutation, temperature, seed);
    }

    /**
     * Sets the temperature at the start of each search, on the scale of the plans' values. A plan that is worse by that
     * much is accepted with a probability of 37%. The temperature falls evenly to 0 over the budget.
     */
    public Annealing<P> withTemperature(double temperature) {
        return new Annealing<>(mutation, new Temperature(temperature), seed);
    }

    /**
     * Returns the best plan that it finds, which is never worse than the first. It does not change the first plan, and
     * evaluates it even with an empty budget.
     *
     * @param evaluation gives the value of a plan, usually by playing a few turns with it; more is better
     * @throws IllegalStateException if a value is NaN
     */
    public PlanResult<P> search(P first, ToDoubleFunction<? super P> evaluation, Budget budget) {
        meter.start(budget);
        P best = first;
        P current = first;
        // A mutation that ignores the spares still takes one for each plan, so there are never more than two.
        Deque<P> spares = new ArrayDeque<>();
        double bestValue = GameChecks.value(evaluation.applyAsDouble(first));
        double currentValue = bestValue;
        while (meter.tryStep()) {
            P spare = spares.poll();
            P tried = spare == null ? mutation.mutate(current, random) : mutation.mutateInto(spare, current, random);
            double value = GameChecks.value(evaluation.applyAsDouble(tried));
            if (!temperature.accepts(value, currentValue, meter, random)) {
                spares.push(tried);
                continue;
            }
            if (current != best) {
                spares.push(current);
            }
            current = tried;
            currentValue = value;
            if (value >= bestValue) {
                if (best != first) {
                    spares.push(best);
                }
                best = tried;
                bestValue = value;
            }
        }
        return new PlanResult<>(best, bestValue, meter.steps(), meter.elapsedNanos());
    }
}
