package com.codingame.game;

import com.codingame.gameengine.core.AbstractPlayer;
import com.codingame.gameengine.core.AbstractReferee;
import com.codingame.gameengine.core.MultiplayerGameManager;
import com.google.inject.Inject;

/** Each player is told a limit, and scores what it answers up to that. */
public class Referee extends AbstractReferee {
    @Inject
    private MultiplayerGameManager<Player> game;

    @Override
    public void init() {
        game.setMaxTurns(2);
        game.setFirstTurnMaxTime(5_000);
        game.setTurnMaxTime(2_000);
    }

    @Override
    public void gameTurn(int turn) {
        long limit = 10 * game.getSeed() + turn;
        for (Player player : game.getActivePlayers()) {
            player.sendInputLine(Long.toString(limit));
            player.execute();
        }
        for (Player player : game.getActivePlayers()) {
            try {
                player.setScore(player.getScore()
                        + (int) Math.min(
                                limit, Long.parseLong(player.getOutputs().get(0))));
            } catch (AbstractPlayer.TimeoutException e) {
                player.deactivate("too late");
                player.setScore(-1);
            }
        }
    }
}
