package dev.hexpulse.gametree.check;

import dev.hexpulse.gametree.GameState;
import java.util.Random;

/** Plays the legal moves that a game did not choose, and checks the states that they lead to. */
final class LegalMoveCheck {
    private static final int MOVES_PER_GAME = 1000;

    private LegalMoveCheck() {}

    static <S extends GameState<S>> void run(RecordedGame<S> game, Random random) {
        int perState = Math.max(2, MOVES_PER_GAME / (game.length() + 1));
        TrackedState<S> state = game.start();
        try {
            do {
                StateAnswers answers = game.answers(state.path().length());
                int count = answers.moveCount();
                int first = count == 0 ? 0 : random.nextInt(count);
                for (int step = 0; step < Math.min(count, perState); step++) {
                    TrackedState<S> next = state.copy();
                    next.play(answers.move((first + step) % count));
                    next.answers();
                }
                game.verify(state);
            } while (game.advance(state));
        } catch (RuleViolation violation) {
            throw game.blame(
                    violation,
                    StateRule.COPY_IS_INDEPENDENT,
                    "The checker played other moves on copies of each state.");
        }
    }
}
