package com.codingame.game;

import com.codingame.gameengine.core.AbstractPlayer;
import com.codingame.gameengine.core.AbstractReferee;
import com.codingame.gameengine.core.GameManager;
import com.codingame.gameengine.core.MultiplayerGameManager;
import com.google.inject.Inject;
import java.util.concurrent.locks.LockSupport;

/**
 * Each player is told a limit, and scores what it answers up to that. League 2 has many short turns. From league 3 on,
 * the limits are 100 higher and a disqualified player scores 0, not -1. Some answers make the referee itself fail.
 */
public class Referee extends AbstractReferee {
    private static final String PROPERTY = "limits.played";

    /** Like the property, it raises the limits if it outlives a round. */
    private static int roundsPlayed;

    @Inject
    private MultiplayerGameManager<Player> game;

    private long bonus;

    @Override
    public void init() {
        bonus = 1_000L * roundsPlayed++ + Long.getLong(PROPERTY, 0) + (game.getLeagueLevel() >= 3 ? 100 : 0);
        System.setProperty(PROPERTY, "1000");
        System.out.println("[[SCORES] 0]");
        game.setMaxTurns(game.getLeagueLevel() == 2 ? 12 : 2);
        game.setFirstTurnMaxTime(5_000);
        game.setTurnMaxTime(game.getLeagueLevel() == 2 ? 500 : 1_500);
    }

    @Override
    public void gameTurn(int turn) {
        long limit = bonus + 10 * game.getSeed() + turn;
        for (Player player : game.getActivePlayers()) {
            player.sendInputLine(Long.toString(limit));
            player.execute();
        }
        for (Player player : game.getActivePlayers()) {
            try {
                take(player, player.getOutputs().get(0), limit);
            } catch (AbstractPlayer.TimeoutException e) {
                disqualify(player, "too late");
            } catch (NumberFormatException e) {
                disqualify(player, "No number: " + e.getMessage());
            }
        }
    }

    private void take(Player player, String answer, long limit) {
        switch (answer) {
            case "resign" -> player.deactivate(player.getNicknameToken() + " is eliminated");
            case "throw" -> throw new IllegalStateException("the rules are broken");
            case "exit" -> System.exit(3);
            case "hang" -> {
                while (true) {
                    LockSupport.park();
                }
            }
            default -> {
                player.setScore(player.getScore() + (int) Math.min(limit, Long.parseLong(answer)));
                game.addToGameSummary(GameManager.formatSuccessMessage(player.getNicknameToken() + " took " + answer));
            }
        }
    }

    private void disqualify(Player player, String reason) {
        player.deactivate(reason);
        player.setScore(game.getLeagueLevel() >= 3 ? 0 : -1);
    }
}
