package dev.hexpulse.gametree.check;

import dev.hexpulse.gametree.GameState;
import java.util.Random;

/** Changes one stored move of a simultaneous turn, and checks that the rest of the turn offers the same choices. */
final class SimultaneousMoveCheck {
    private static final int OTHER_MOVES = 3;

    private SimultaneousMoveCheck() {}

    static <S extends GameState<S>> void run(RecordedGame<S> game, Random random) {
        TrackedState<S> state = game.start();
        for (int index = 0; index < game.length(); index++) {
            for (int count = 0; count < OTHER_MOVES && game.answers(index + 1).pending(); count++) {
                checkRestOfTurn(game, state.copy(), game.answers(index).pick(random));
            }
            game.advance(state);
        }
    }

    private static <S extends GameState<S>> void checkRestOfTurn(
            RecordedGame<S> game, TrackedState<S> state, int move) {
        int changed = state.path().length();
        state.play(move);
        if (state.answers().over()) {
            // A move that ends the game at once, such as resigning, is not stored.
            return;
        }
        do {
            StateAnswers expected = game.answers(state.path().length());
            StateAnswers answers = state.answers();
            if (!expected.pending() && !answers.pending()) {
                return;
            }
            String difference = answers.choicesDifference(expected);
            if (!difference.isEmpty()) {
                throw state.violation(
                        StateRule.PENDING_MOVES_ARE_SECRET,
                        "The checker played " + move + " in place of " + game.move(changed) + " after "
                                + MovePath.count(changed) + ". Then: " + difference);
            }
        } while (game.advance(state));
    }
}
