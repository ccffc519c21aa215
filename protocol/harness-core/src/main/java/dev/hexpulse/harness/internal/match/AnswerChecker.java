package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.game.TurnGame;
import java.util.function.Consumer;

/**
 * A referee for which an illegal answer is a failure of the bot, so that results give its turn and cause.
 *
 * @param <A> what a seat answers
 */
interface AnswerChecker<A> {
    /**
     * Returns what throws a {@code BotFailure} for an illegal answer of a seat on this turn. It does not read the game
     * again, so a bot's thread may call it after it has timed out.
     */
    Consumer<A> checkOf(int seat);

    /** Returns a game's check for a seat, which accepts every answer if the game has none. */
    @SuppressWarnings("unchecked") // A referee checks the same type of answer that it takes.
    static <A> Consumer<A> of(TurnGame<?, A> game, int seat) {
        return game instanceof AnswerChecker<?> checker ? (Consumer<A>) checker.checkOf(seat) : answer -> {};
    }
}
