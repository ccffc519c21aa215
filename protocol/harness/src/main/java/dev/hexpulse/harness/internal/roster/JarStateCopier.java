package dev.hexpulse.harness.internal.roster;

import dev.hexpulse.gametree.GameState;
import dev.hexpulse.harness.game.PlayerView;
import dev.hexpulse.harness.internal.usage.UnsuitableBotException;
import java.util.Arrays;

/**
 * Copies today's {@link GameState} into another jar's version of the class, field by field. If the copy cannot stand
 * for the same position, it ends the command, since the bot's lost rounds would say nothing about its strength.
 */
record JarStateCopier(String file, MessageCopier fields) implements JarStrategy.Copier {
    @Override
    public Object toBot(Object view) {
        PlayerView<?> today = (PlayerView<?>) view;
        PlayerView<?> copy;
        try {
            copy = (PlayerView<?>) fields.toBot(view);
        } catch (IllegalStateException e) {
            throw refusal(String.valueOf(e.getMessage()));
        }
        GameState<?> state = copy.state();
        if (state.isOver() || state.playerToMove() != today.state().playerToMove()) {
            throw refusal("the two builds disagree on who is to move");
        }
        // The jar may list fewer moves, since a state may leave out bad ones on purpose.
        int[] legal = today.legalMoves().toArray();
        Arrays.sort(legal);
        for (int move : copy.legalMoves().toArray()) {
            if (Arrays.binarySearch(legal, move) < 0) {
                throw refusal("its state lists the move " + move + ", which is not legal today");
            }
        }
        return copy;
    }

    @Override
    public Object toGame(Object move) {
        return move;
    }

    private UnsuitableBotException refusal(String cause) {
        return new UnsuitableBotException("the bots of " + file + " cannot play on today's state: " + cause
                + "; build that jar again with today's fields and rules");
    }
}
