package dev.hexpulse.gametree.check;

import dev.hexpulse.gametree.GameState;
import java.util.Random;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The user's state, with the moves that led to it. An exception or an answer out of range becomes a
 * {@link RuleViolation} with those moves.
 */
final class TrackedState<S extends GameState<S>> {
    private final StartStates<S> starts;
    private final long seed;
    private final S state;
    private MovePath path;

    TrackedState(StartStates<S> starts, long seed, S state, MovePath path) {
        this.starts = starts;
        this.seed = seed;
        this.state = state;
        this.path = path;
    }

    S state() {
        return state;
    }

    long seed() {
        return seed;
    }

    MovePath path() {
        return path;
    }

    void play(int move) {
        path = path.then(move);
        run(StateRule.LEGAL_MOVES_PLAY, "play()", () -> state.play(move));
    }

    /** Plays a random legal move, or returns false if the game is over. */
    boolean playRandom(Random random) {
        StateAnswers answers = answers();
        if (!answers.over()) {
            play(answers.pick(random));
        }
        return !answers.over();
    }

    void undo() {
        run(StateRule.UNDO_RESTORES, "undo()", () -> state.undo(path.last()));
        path = path.withoutLast();
    }

    TrackedState<S> copy() {
        return track("copy()", call(StateRule.COPY_IS_EQUAL, "copy()", state::copy));
    }

    TrackedState<S> copyInto(TrackedState<S> spare) {
        if (!spare.state.getClass().equals(state.getClass())) {
            return copy();
        }
        return track("copyInto()", call(StateRule.COPY_IS_EQUAL, "copyInto()", () -> state.copyInto(spare.state)));
    }

    private TrackedState<S> track(String method, @Nullable S copy) {
        if (copy == null) {
            throw violation(StateRule.COPY_IS_EQUAL, method + " returned null.");
        } else if (ObjectFields.isSameObject(copy, state)) {
            throw violation(StateRule.COPY_IS_INDEPENDENT, method + " returned the state itself.");
        }
        return new TrackedState<>(starts, seed, copy, path);
    }

    /** Calls each method that a search may call in this state. */
    StateAnswers answers() {
        return StateQueries.ask(this, starts);
    }

    /** Asks twice, so that a method that changes the state is not mistaken for another fault. */
    StateAnswers stableAnswers() {
        StateAnswers first = answers();
        try {
            expect(first);
        } catch (RuleViolation violation) {
            throw violation.as(StateRule.QUERIES_CHANGE_NOTHING, "The checker asked the same state twice.");
        }
        return first;
    }

    void expect(StateAnswers expected) {
        requireNone(answers().difference(expected, true));
    }

    void expectInAnyOrder(StateAnswers expected) {
        requireNone(answers().difference(expected, false));
    }

    private void requireNone(String difference) {
        if (!difference.isEmpty()) {
            throw violation(StateRule.DETERMINISTIC, difference);
        }
    }

    RuleViolation violation(StateRule rule, String detail) {
        return new RuleViolation(rule, detail, seed, path, null);
    }

    /** Calls the user's code. */
    <T> T call(StateRule rule, String method, Supplier<T> code) {
        try {
            return code.get();
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            throw new RuleViolation(rule, method + " threw " + e + ".", seed, path, e);
        }
    }

    void run(StateRule rule, String method, Runnable code) {
        call(rule, method, () -> {
            code.run();
            return state;
        });
    }
}
