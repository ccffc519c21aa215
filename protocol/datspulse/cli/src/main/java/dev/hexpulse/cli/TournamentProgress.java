package dev.hexpulse.cli;

import dev.hexpulse.simulator.tournament.Tournament;

/** The status line of a tournament. The time left goes by the rounds of this run alone. */
final class TournamentProgress implements Tournament.Listener {
    private static final long MILESTONES = 10;

    private final Terminal terminal;
    private int doneAtStart = -1;
    private long startedAt;

    TournamentProgress(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void progressed(int done, int total) {
        if (doneAtStart < 0) {
            doneAtStart = done;
            startedAt = System.nanoTime();
            terminal.message(
                    done == 0
                            ? "playing " + total + " rounds"
                            : done + " of " + total + " rounds are in the results already");
            return;
        }
        long seconds = Math.round((System.nanoTime() - startedAt) / 1e9 / (done - doneAtStart) * (total - done));
        String left = seconds < 90 ? seconds + " s" : Math.round(seconds / 60.0) + " min";
        terminal.status(
                "round " + done + " of " + total + (done < total ? ", about " + left + " left" : ""),
                done * MILESTONES / total > (done - 1) * MILESTONES / total);
    }
}
