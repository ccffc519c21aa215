package dev.hexpulse.harness.game;

/**
 * A {@link Strategy} that needs its {@link TurnContext}, usually because it searches.
 *
 * <pre>{@code
 * BudgetedStrategy<Integer, Integer> bot = (target, turn) -> Annealing.<Integer>of(
 *                 (guess, random) -> guess + random.nextInt(21) - 10)
 *         .withSeed(turn.seed())
 *         .search(0, guess -> -Math.abs(guess - target), turn.budget(1_000))
 *         .plan();
 * int inATest = bot.act(123);
 * int inAContest = bot.actWith(123, TurnContext.onClock(1, Duration.ofMillis(85)));
 * }</pre>
 *
 * @param <V> what it sees
 * @param <A> what it answers
 */
@FunctionalInterface
public interface BudgetedStrategy<V, A> extends Strategy<V, A> {
    @Override
    A actWith(V view, TurnContext turn);

    /** Answers on a count, with the seed 0. */
    @Override
    default A act(V view) {
        return actWith(view, TurnContext.onCount(0));
    }
}
