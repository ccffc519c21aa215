package dev.hexpulse.harness.internal.codingame;

import dev.hexpulse.harness.internal.referee.RelayedSeats;
import java.util.Arrays;
import java.util.BitSet;
import java.util.regex.Pattern;

/**
 * Finds the bots that the referee has put out for a mistake. The engine has no mark for that: games deactivate such a
 * player, and score it -1 or 0, but some also deactivate a player who has simply lost. So the referee's words decide
 * where they are clear, and otherwise the score.
 */
final class Disqualifications {
    private static final Pattern TIME_OUT = Pattern.compile("(?i)\\btimed?[ -]?out|too late|too slow|\\bin time\\b");
    private static final Pattern MISTAKE = Pattern.compile("(?i)\\b(disqualif|invalid|illegal|unrecogni|unknown"
            + "|(un)?expected|malformed|wrong|bad\\b|error|not allowed|forbidden)");
    private static final Pattern DEFEAT = Pattern.compile("(?i)\\b(dead|died|dies|killed|destroyed|eliminated"
            + "|defeated|no more|no \\w+ left|lost|loses|won|wins|finished)\\b");

    private final RelayedSeats seats;
    private final BitSet inactive = new BitSet();

    /** The seats whose reason has not come yet. It comes with the first frame of the next turn. */
    private final BitSet waiting = new BitSet();

    /** The seats whose reason is in the current frame. */
    private final BitSet current = new BitSet();

    private final String[] tooltips;
    private final String[] summaries;

    Disqualifications(RelayedSeats seats) {
        this.seats = seats;
        tooltips = new String[seats.count()];
        summaries = new String[seats.count()];
        Arrays.fill(tooltips, "");
        Arrays.fill(summaries, "");
    }

    void deactivated(int seat) {
        inactive.set(seat);
        waiting.set(seat);
    }

    void startFrame() {
        for (int seat = 0; seat < seats.count(); seat++) {
            current.set(seat, !inactive.get(seat) || waiting.get(seat));
            if (current.get(seat)) {
                tooltips[seat] = "";
                summaries[seat] = "";
            }
        }
        waiting.clear();
    }

    void summary(String text) {
        current.stream().forEach(seat -> summaries[seat] = text);
    }

    void tooltip(int seat, String text) {
        if (current.get(seat) && !MISTAKE.matcher(tooltips[seat]).find()) {
            tooltips[seat] = text;
        }
    }

    /** Tells each seat of its disqualification, once the scores are known. */
    void report(int[] scores) {
        for (int seat = 0; seat < scores.length; seat++) {
            if ((inactive.get(seat) || scores[seat] == -1) && seats.get(seat).failureTurn() == 0) {
                String reason = tooltips[seat].isEmpty() ? summaries[seat] : tooltips[seat];
                // A summary is about all players, so it alone does not count against one that has points.
                boolean isOwn = !tooltips[seat].isEmpty() || scores[seat] <= 0;
                if (TIME_OUT.matcher(tooltips[seat]).find()
                        && !MISTAKE.matcher(reason).find()) {
                    seats.get(seat).fail("timed out", "", true);
                } else if ((isOwn && MISTAKE.matcher(reason).find())
                        || (scores[seat] <= 0 && !DEFEAT.matcher(reason).find())) {
                    seats.get(seat).refuse("was disqualified", reason);
                }
            }
        }
    }
}
