package dev.hexpulse.harness.game;

import dev.hexpulse.gametree.GameState;

/**
 * Implement this on a {@link GameState} if the contest has its own rule for a bot that times out or gives no legal
 * answer. For example, the other player's move of that turn may still count. Searches never use it.
 *
 * <p>The referee then finishes the turn, and goes on until the state is over or every player has forfeited. The player
 * still gets the last place, but its score is its {@link HarnessState#points}, if the game has points.
 */
public interface ForfeitRule {
    /**
     * Takes the place of {@link GameState#play} for the player to move, who has forfeited. It must pass the move on, or
     * end the game. If that player is to move again later, this method is called again.
     */
    void forfeit(int player);
}
