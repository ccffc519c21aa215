package dev.hexpulse.gametree.check;

import dev.hexpulse.gametree.GameState;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The moves of one game and the answers of each of its states, which every other way of playing it must repeat. */
final class RecordedGame<S extends GameState<S>> {
    private static final int REPEATS_BEFORE_BLAME = 10;

    private final StartStates<S> starts;
    private final long seed;
    private final int[] moves;
    private final List<StateAnswers> answers = new ArrayList<>();

    /** Plays moves that were legal before, on a new start state and without copies. */
    RecordedGame(StartStates<S> starts, long seed, MovePath path) {
        this.starts = starts;
        this.seed = seed;
        this.moves = path.toArray();
        TrackedState<S> state = start();
        for (int move : moves) {
            StateAnswers now = state.stableAnswers();
            if (now.indexOf(move) < 0) {
                throw state.violation(
                        StateRule.DETERMINISTIC,
                        "The checker played the same moves twice. Move " + move + " was legal only the first time.");
            }
            answers.add(now);
            state.play(move);
        }
        answers.add(state.stableAnswers());
    }

    int length() {
        return moves.length;
    }

    int move(int index) {
        return moves[index];
    }

    /** Returns the answers after this many moves. */
    StateAnswers answers(int index) {
        return answers.get(index);
    }

    int randomIndex(Random random) {
        return random.nextInt(moves.length + 1);
    }

    TrackedState<S> start() {
        return starts.start(seed);
    }

    /** Returns a new state after this many moves. It calls only {@code play}. */
    TrackedState<S> stateAfter(int count) {
        TrackedState<S> state = start();
        while (state.path().length() < count) {
            advance(state);
        }
        return state;
    }

    /** Plays this game's next move, or returns false if there is none. */
    boolean advance(TrackedState<S> state) {
        int index = state.path().length();
        if (index < moves.length) {
            state.play(moves[index]);
        }
        return index < moves.length;
    }

    void verify(TrackedState<S> state) {
        state.expect(answers(state.path().length()));
    }

    /** Verifies a state now and after each later move, since a wrong field may show only in the result. */
    void verifyToEnd(TrackedState<S> state) {
        do {
            verify(state);
        } while (advance(state));
    }

    /** Makes the very same calls as the recording, so that a query that changes the state makes no difference. */
    void verifyNewGame() {
        try {
            TrackedState<S> state = start();
            do {
                // The recording also asked twice.
                verify(state);
                verify(state);
            } while (advance(state));
        } catch (RuleViolation violation) {
            throw violation.as(StateRule.DETERMINISTIC, "The checker played the same moves twice.");
        }
    }

    /**
     * Reports a finding under the rule that a check was testing. If the same moves also fail in a plain game, that
     * simpler fault is thrown instead.
     */
    RuleViolation blame(RuleViolation violation, StateRule rule, String action) {
        RecordedGame<S> plain = new RecordedGame<>(starts, violation.seed(), violation.path());
        for (int repeat = 0; repeat < REPEATS_BEFORE_BLAME; repeat++) {
            plain.verifyNewGame();
        }
        return violation.as(rule, action);
    }
}
