package dev.hexpulse.harness.internal.terminal;

import dev.hexpulse.harness.internal.match.MatchListeners;

/** The status line of a round that this process referees. */
public record RoundProgress(Terminal terminal) implements MatchListeners.Progress {
    private static final long MILESTONES = 5;

    @Override
    public void played(int turn, int turns, long bestScore) {
        terminal.status(
                "turn " + turn + (turns == 0 ? "" : " of " + turns) + ", best score " + bestScore,
                turns > 0 && turn * MILESTONES / turns > (turn - 1) * MILESTONES / turns);
    }
}
