package dev.hexpulse.gametree.check;

import dev.hexpulse.gametree.GameState;
import java.util.function.LongFunction;

/**
 * Tests that your {@link GameState} keeps the rules that searches rely on. It plays seeded random games, repeats each
 * in other ways, and compares what the states answer. It checks that:
 *
 * <ul>
 *   <li>the same moves give the same state, whatever other states do, and only {@code play} and {@code undo} change it;
 *   <li>{@code copy} and {@code copyInto} leave nothing out, and share nothing that changes;
 *   <li>{@code undo} restores the state, after one move and after many;
 *   <li>equal states have the same hash, and states with the same hash behave alike;
 *   <li>the legal moves are distinct and can be played, and {@code randomMove} gives all of them and no other;
 *   <li>{@code isLegal} agrees with {@code legalMoves}, also for the moves of other turns and players;
 *   <li>games end, and players, results and chance weights are in range;
 *   <li>the stored moves of a simultaneous turn do not affect the next player's choices.
 * </ul>
 *
 * <p>The first broken rule throws an {@link AssertionError} with the rule, the seed, the shortest moves found that show
 * it, and the likely cure. Each call plays the same games. A mistake in a position that random games rarely reach can
 * be missed, so also start from such positions.
 *
 * <p>Two states count as equal if your {@code equals} says so, or if all their fields but the stored hash are equal. So
 * override {@code equals} if a state keeps a history, such as an undo stack. On the module path, open your package to
 * {@code dev.hexpulse.gametree}; otherwise the checker cannot compare fields, or name them in its message.
 */
public final class StateChecker {
    private static final int GAMES = 200;
    private static final int TOTAL_MOVES = 10_000;
    private static final int MAX_MOVES = 100_000;

    private StateChecker() {}

    /**
     * Checks 200 games, or fewer once they have 10,000 moves in all. That takes about a second for Hex on 11 x 11
     * cells. Each game must end within 100,000 moves.
     *
     * @param startOfSeed makes a new start state on each call, and an equal one for the same seed. Let the seed choose
     *     the map and its size, so that {@code copyInto} gets spares from other maps
     * @return a sentence that counts the games, and says which optional methods were found and checked
     * @throws AssertionError if the state breaks a rule
     * @throws IllegalArgumentException if the function returns the same object twice, or every start is over
     */
    public static <S extends GameState<S>> String check(LongFunction<S> startOfSeed) {
        return new StateCheckRun<>(new StartStates<>(startOfSeed), MAX_MOVES).run(GAMES, TOTAL_MOVES);
    }

    /**
     * Like {@link #check(LongFunction)}, but checks exactly this many games, each of which must end within
     * {@code maxMoves} moves. Both numbers must be at least 1.
     */
    public static <S extends GameState<S>> String check(LongFunction<S> startOfSeed, int games, int maxMoves) {
        if (games < 1 || maxMoves < 1) {
            throw new IllegalArgumentException(
                    "games and maxMoves must be at least 1, but are " + games + " and " + maxMoves);
        }
        return new StateCheckRun<>(new StartStates<>(startOfSeed), maxMoves).run(games, Long.MAX_VALUE);
    }

    /**
     * Like {@link #check(LongFunction)}, but starts every game from a copy of one state. The state is not changed,
     * unless its copies share data with it. Prefer the other method if your game has several maps.
     */
    public static <S extends GameState<S>> String checkFrom(S start) {
        return SingleStartCheck.run(start, StateChecker::check);
    }
}
