package dev.hexpulse.cli;

import dev.hexpulse.simulator.Game;
import java.util.stream.IntStream;

/** The status line of a round that this process referees. */
final class RoundProgress {
    private static final long MILESTONES = 5;

    private RoundProgress() {}

    static void show(Terminal terminal, Game game) {
        int played = game.turn() - 1;
        int turns = game.rules().turns();
        int best = IntStream.range(0, game.teams()).map(game::score).max().orElse(0);
        terminal.status(
                "turn " + played + " of " + turns + ", best score " + best,
                played * MILESTONES / turns > (played - 1) * MILESTONES / turns);
    }
}
