package dev.hexpulse.gametree.check;

import dev.hexpulse.gametree.GameState;
import java.util.ArrayList;
import java.util.Arrays;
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
        checkTwoCopies(original.copy(), original.copy(), shared);
        return shared;
    }

    /**
     * Plays one game on two copies. It must be the first game, since shared data may stop changing afterwards, as a
     * full board does. The start itself is not asked, since its cached values could hide a change.
     */
    private static <S extends GameState<S>> void checkTwoCopies(
            TrackedState<S> first, TrackedState<S> second, SharedFields shared) {
        List<StateAnswers> answers = new ArrayList<>();
        Random random = new Random(0);
        StateAnswers latest = first.stableAnswers();
        while (!latest.over() && answers.size() < MOVES) {
            answers.add(latest);
            first.play(latest.pick(random));
            latest = first.stableAnswers();
        }
        answers.add(latest);
        int[] moves = first.path().toArray();
        try {
            for (int index = 0; index <= moves.length; index++) {
                // Both copies get the same calls, so that a query that changes the state makes no difference.
                second.expect(answers.get(index));
                second.expect(answers.get(index));
                if (index < moves.length) {
                    second.play(moves[index]);
                }
            }
        } catch (RuleViolation violation) {
            String hint = shared.hint("copy()");
            boolean sharing = second.path().length() == 0 || !hint.isEmpty();
            throw violation
                    .as(
                            sharing ? StateRule.COPY_IS_INDEPENDENT : StateRule.DETERMINISTIC,
                            "The checker made two copies of the start, played " + Arrays.toString(moves)
                                    + " on one, and began to play them on the other. Either copy() shares data, or"
                                    + " play() is not deterministic.")
                    .withHint(() -> hint);
        }
    }
}
