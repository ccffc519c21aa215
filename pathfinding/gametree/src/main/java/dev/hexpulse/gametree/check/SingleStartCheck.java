package dev.hexpulse.gametree.check;

import dev.hexpulse.gametree.GameState;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.LongFunction;

/** Checks games that all start from copies of one state. If those copies share data, any other rule may seem broken. */
final class SingleStartCheck {
    private static final int MOVES = 1000;

    private SingleStartCheck() {}

    static <S extends GameState<S>> String run(S start, Function<LongFunction<S>, String> checker) {
        StartStates<S> copies = new StartStates<>(seed -> start.copy());
        SharedFields shared;
        try {
            shared = checkFirstCopy(start, copies);
        } catch (RuleViolation violation) {
            throw ViolationMessage.error(violation, copies);
        }
        try {
            return checker.apply(seed -> start.copy());
        } catch (AssertionError error) {
            String hint = shared.hint("copy()");
            if (hint.isEmpty()) {
                throw error;
            }
            throw new AssertionError(
                    error.getMessage() + "\nEach game starts from a copy, so this may be the cause: " + hint,
                    error.getCause());
        }
    }

    private static <S extends GameState<S>> SharedFields checkFirstCopy(S start, StartStates<S> copies) {
        TrackedState<S> original = new TrackedState<>(copies, 0, start, MovePath.EMPTY);
        StateAnswers before = original.stableAnswers();
        TrackedState<S> copy = original.copy();
        SharedFields shared = new SharedFields(start, copy.state());
        try {
            copy.expect(before);
        } catch (RuleViolation violation) {
            throw violation
                    .as(StateRule.COPY_IS_EQUAL, "The checker copied the start state.")
                    .withHint(() -> ObjectFields.hintOfDifferences("copy()", List.of(start), List.of(copy.state())));
        }
        Random random = new Random(0);
        while (copy.path().length() < MOVES && copy.playRandom(random)) {
            try {
                original.expect(before);
            } catch (RuleViolation violation) {
                throw copy.violation(
                                StateRule.COPY_IS_INDEPENDENT,
                                "The checker played the moves on a copy of the start state. Then, in the start state: "
                                        + violation.detail())
                        .withHint(() -> shared.hint("copy()"));
            }
        }
        return shared;
    }
}
