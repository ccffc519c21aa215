package dev.hexpulse.gametree.check;

import dev.hexpulse.gametree.GameState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;

/** Checks that {@code copy} or {@code copyInto} leaves nothing out, and shares nothing that changes. */
final class CopyCheck<S extends GameState<S>> {
    private static final int STATES_FOR_HINT = 10;

    private final RecordedGame<S> game;
    private final Random random;
    private final String method;
    private final UnaryOperator<TrackedState<S>> copier;

    private CopyCheck(RecordedGame<S> game, Random random, String method, UnaryOperator<TrackedState<S>> copier) {
        this.game = game;
        this.random = random;
        this.method = method;
        this.copier = copier;
    }

    static <S extends GameState<S>> void checkCopy(RecordedGame<S> game, Random random) {
        new CopyCheck<>(game, random, "copy()", TrackedState::copy).run();
    }

    /** Takes spares from another start and from this one, with their cached values filled. */
    static <S extends GameState<S>> void checkCopyInto(RecordedGame<S> game, RecordedGame<S> other, Random random) {
        TrackedState<S> foreign = other.stateAfter(other.randomIndex(random));
        int first = random.nextInt(3);
        List<TrackedState<S>> sources =
                List.of(foreign, other.stateAfter(other.length()), game.stateAfter(game.randomIndex(random)));
        checkSourceOfSpare(game, other, foreign.path().length());
        new CopyCheck<>(game, random, "copyInto()", state -> {
                    // A state always gets the same spare, so that a failure can be repeated.
                    TrackedState<S> spare = sources.get((first + state.path().length()) % sources.size())
                            .copy();
                    spare.answers();
                    return state.copyInto(spare);
                })
                .run();
    }

    /** A spare may share its map with the state that it was copied from, so writing into that map changes both. */
    private static <S extends GameState<S>> void checkSourceOfSpare(
            RecordedGame<S> game, RecordedGame<S> other, int index) {
        TrackedState<S> source = other.stateAfter(index);
        TrackedState<S> spare = source.copy();
        game.start().copyInto(spare);
        try {
            other.verifyToEnd(source);
        } catch (RuleViolation violation) {
            throw other.blame(
                    violation,
                    StateRule.COPY_IS_INDEPENDENT,
                    "After " + MovePath.count(index)
                            + ", the checker made a copy, and gave it as the spare to copyInto() of"
                            + " another start state. It went on with the original.");
        }
    }

    private void run() {
        checkEqual();
        checkOriginalIsKept(0);
        checkOriginalIsKept(game.randomIndex(random));
        checkCopyIsKept(game.randomIndex(random));
    }

    /** Copies before every move, since a forgotten field may matter only at some moments. */
    private void checkEqual() {
        try {
            TrackedState<S> state = game.start();
            do {
                state = copier.apply(state);
                game.verify(state);
            } while (game.advance(state));
        } catch (RuleViolation violation) {
            if (violation.rule() == StateRule.COPY_IS_INDEPENDENT) {
                throw violation;
            }
            int index = violation.path().length();
            throw game.blame(
                            violation,
                            StateRule.COPY_IS_EQUAL,
                            "The checker called " + method + " in each state, and went on with the copy.")
                    .withHint(() -> differingFields(Math.max(0, index - STATES_FOR_HINT), index));
        }
    }

    private void checkEqualAt(int index) {
        try {
            game.verifyToEnd(copier.apply(game.stateAfter(index)));
        } catch (RuleViolation violation) {
            String action = "After " + MovePath.count(index) + ", the checker called " + method
                    + ", and went on with the copy.";
            throw game.blame(violation, StateRule.COPY_IS_EQUAL, action).withHint(() -> differingFields(index, index));
        }
    }

    private String differingFields(int first, int last) {
        List<S> originals = new ArrayList<>();
        List<S> copies = new ArrayList<>();
        for (int count = first; count <= last; count++) {
            TrackedState<S> original = game.stateAfter(count);
            originals.add(original.state());
            copies.add(copier.apply(original).state());
        }
        return ObjectFields.hintOfDifferences(method, originals, copies);
    }

    private void checkOriginalIsKept(int index) {
        TrackedState<S> original = game.stateAfter(index);
        TrackedState<S> copy = copier.apply(original);
        try {
            game.verify(original);
            while (copy.path().length() <= game.length() && copy.playRandom(random)) {
                game.verify(original);
            }
            game.verifyToEnd(original);
        } catch (RuleViolation violation) {
            throw blameSharing(violation, index, copy.path(), "the copy. It went on with the original.");
        }
    }

    private void checkCopyIsKept(int index) {
        TrackedState<S> original = game.stateAfter(index);
        TrackedState<S> copy = copier.apply(original);
        try {
            while (original.path().length() <= game.length() && original.playRandom(random)) {
                game.verify(copy);
            }
            game.verifyToEnd(copy);
        } catch (RuleViolation violation) {
            throw blameSharing(violation, index, original.path(), "the original. It went on with the copy.");
        }
    }

    private RuleViolation blameSharing(RuleViolation violation, int index, MovePath played, String where) {
        // If the copy also fails when it is left alone, sharing is not the cause.
        checkEqualAt(index);
        String action = "After " + MovePath.count(index) + ", the checker called " + method + ", and played "
                + played.from(index) + " on " + where;
        return game.blame(violation, StateRule.COPY_IS_INDEPENDENT, action).withHint(() -> {
            TrackedState<S> original = game.stateAfter(index);
            SharedFields shared =
                    new SharedFields(original.state(), copier.apply(original).state());
            Arrays.stream(played.toArray()).skip(index).forEach(original::play);
            return shared.hint(method);
        });
    }
}
