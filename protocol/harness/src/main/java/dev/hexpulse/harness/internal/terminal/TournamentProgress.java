package dev.hexpulse.harness.internal.terminal;

import dev.hexpulse.harness.result.ProgressListener;

/** The status line of a tournament. The time left goes by the rounds of this run alone. */
public final class TournamentProgress implements ProgressListener {
    private static final int FAILURES_SHOWN = 5;
    private static final long MILESTONES = 10;

    private final Terminal terminal;
    private int doneAtStart = -1;
    private long startedAt;

    private int failures;
    private final String atMost;

    /** Takes whether the tournament may stop before its last round. */
    public TournamentProgress(Terminal terminal, boolean mayStop) {
        this.terminal = terminal;
        atMost = mayStop ? "at most " : "";
    }

    @Override
    public void failed(String message) {
        if (++failures <= FAILURES_SHOWN) {
            terminal.message("warning: " + message);
        }
    }

    @Override
    public void progressed(int done, int total) {
        if (doneAtStart < 0) {
            doneAtStart = done;
            startedAt = System.nanoTime();
            terminal.message(
                    done == 0
                            ? "playing " + atMost + total + (total == 1 ? " round" : " rounds")
                            : done + " of " + total + (total == 1 ? " round is" : " rounds are")
                                    + " in the results already");
            return;
        }
        long seconds = Math.round((System.nanoTime() - startedAt) / 1e9 / (done - doneAtStart) * (total - done));
        String left = seconds < 90 ? seconds + " s" : Math.round(seconds / 60.0) + " min";
        terminal.status(
                "round " + done + " of " + atMost + total
                        + (done < total ? ", " + (atMost.isEmpty() ? "about " : atMost) + left + " left" : ""),
                done * MILESTONES / total > (done - 1) * MILESTONES / total);
    }
}
