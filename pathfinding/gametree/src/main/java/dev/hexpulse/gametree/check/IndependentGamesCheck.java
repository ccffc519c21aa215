package dev.hexpulse.gametree.check;

import dev.hexpulse.gametree.GameState;
import java.util.Random;

/** Checks that a game goes the same way while another game is started and played. */
final class IndependentGamesCheck {
    private IndependentGamesCheck() {}

    static <S extends GameState<S>> void run(RecordedGame<S> game, RecordedGame<S> other, Random random) {
        try {
            TrackedState<S> state = game.stateAfter(game.randomIndex(random));
            TrackedState<S> second = other.start();
            do {
                other.verify(second);
                other.advance(second);
                game.verify(state);
            } while (game.advance(state));
        } catch (RuleViolation violation) {
            throw game.blame(
                    violation,
                    StateRule.GAMES_ARE_INDEPENDENT,
                    "The checker made two start states, and played moves on them in turn.");
        }
    }
}
