package dev.hexpulse.gametree.check;

import dev.hexpulse.gametree.GameState;
import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Checks that {@code undo} restores a state. The legal moves may come back in another order, and a copy need not undo
 * the moves from before it was made.
 */
final class UndoCheck {
    private UndoCheck() {}

    static <S extends GameState<S>> void run(RecordedGame<S> game, Random random, boolean hasCopyInto) {
        checkOneMove(game, random);
        checkManyMoves(game, game.start(), "");
        int index = game.randomIndex(random);
        checkManyMoves(game, game.stateAfter(index).copy(), " on a copy");
        checkSharedHistory(game, index, random, "copy()", TrackedState::copy);
        if (hasCopyInto) {
            UnaryOperator<TrackedState<S>> copier =
                    state -> state.copyInto(game.start().copy());
            checkManyMoves(game, copier.apply(game.stateAfter(index)), " on a state from copyInto()");
            checkSharedHistory(game, index, random, "copyInto()", copier);
        }
    }

    private static <S extends GameState<S>> void checkOneMove(RecordedGame<S> game, Random random) {
        TrackedState<S> state = game.start();
        int latest = 0;
        try {
            do {
                StateAnswers before = game.answers(state.path().length());
                state.expectInAnyOrder(before);
                if (!before.over()) {
                    latest = before.pick(random);
                    state.play(latest);
                    if (random.nextBoolean()) {
                        // This fills cached values, which undo must then clear.
                        state.answers();
                    }
                    state.undo();
                    state.expectInAnyOrder(before);
                }
            } while (game.advance(state));
        } catch (RuleViolation violation) {
            throw game.blame(
                    violation,
                    StateRule.UNDO_RESTORES,
                    "In each state, the checker played one more move and undid it; the latest was " + latest + ".");
        }
    }

    private static <S extends GameState<S>> void checkManyMoves(
            RecordedGame<S> game, TrackedState<S> state, String onWhat) {
        int first = state.path().length();
        try {
            playToEnd(game, state);
            while (state.path().length() > first) {
                state.undo();
                state.expectInAnyOrder(game.answers(state.path().length()));
            }
            playToEnd(game, state);
        } catch (RuleViolation violation) {
            int[] moves = IntStream.range(first, game.length()).map(game::move).toArray();
            throw game.blame(
                    violation,
                    StateRule.UNDO_RESTORES,
                    "After " + MovePath.count(first) + ", the checker played " + Arrays.toString(moves) + onWhat
                            + ", and began to undo them and play them again.");
        }
    }

    /** A shared undo stack shows only when a state and its copy both play before one of them undoes. */
    private static <S extends GameState<S>> void checkSharedHistory(
            RecordedGame<S> game, int index, Random random, String method, UnaryOperator<TrackedState<S>> copier) {
        TrackedState<S> state = game.stateAfter(index);
        TrackedState<S> copy = copier.apply(state);
        try {
            while (game.advance(state)) {
                copy.playRandom(random);
            }
            while (state.path().length() > index) {
                state.undo();
                state.expectInAnyOrder(game.answers(state.path().length()));
            }
            playToEnd(game, state);
        } catch (RuleViolation violation) {
            String action = "After " + MovePath.count(index) + ", the checker called " + method + ", and played "
                    + copy.path().from(index) + " on the copy. It played other moves on the original and undid them.";
            throw game.blame(violation, StateRule.COPY_IS_INDEPENDENT, action).withHint(() -> {
                TrackedState<S> original = game.stateAfter(index);
                SharedFields shared = new SharedFields(
                        original.state(), copier.apply(original).state());
                game.verifyToEnd(original);
                return shared.hint(method);
            });
        }
    }

    private static <S extends GameState<S>> void playToEnd(RecordedGame<S> game, TrackedState<S> state) {
        do {
            state.expectInAnyOrder(game.answers(state.path().length()));
        } while (game.advance(state));
    }
}
