package dev.hexpulse.harness.internal.text;

import dev.hexpulse.harness.internal.repeat.RepeatedTurn;
import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.harness.internal.usage.Wording;
import dev.hexpulse.json.internal.Excerpt;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Prints the answers of {@code repeat} as results, and where they differ from the recorded ones as messages. */
public final class RepeatText implements Consumer<RepeatedTurn> {
    private static final int MOST_LINES = 20;
    private static final int LONGEST_ANSWER = 300;

    private final Terminal terminal;
    private final boolean printsEveryTurn;
    private int answers;
    private int differences;
    private int missingAnswers;
    private int failures;

    /** With {@code printsEveryTurn}, a turn without an answer is printed as "null". */
    public RepeatText(Terminal terminal, boolean printsEveryTurn) {
        this.terminal = terminal;
        this.printsEveryTurn = printsEveryTurn;
    }

    @Override
    public void accept(RepeatedTurn turn) {
        String place = "turn " + turn.recorded().number() + " of seat " + turn.seat();
        if (turn.answer() != null || printsEveryTurn) {
            terminal.answer(Objects.requireNonNullElse(turn.answer(), "null"));
            answers++;
        } else if (turn.differs()) {
            missingAnswers++;
        }
        if (turn.differs() && differences++ < MOST_LINES) {
            String recorded = Objects.requireNonNullElse(turn.recorded().reply().printed(), "");
            String answer = turn.answer();
            // Long answers are shown from shortly before the place where they part.
            int same = answer == null ? 0 : Arrays.mismatch(recorded.toCharArray(), answer.toCharArray());
            int start = same > LONGEST_ANSWER / 2 ? same - LONGEST_ANSWER / 4 : 0;
            terminal.message((differences == 1 ? "the first difference is on " : "another is on ") + place
                    + ", where the recorded answer is " + excerpt(recorded, start)
                    + " and this one is " + excerpt(answer, start));
        }
        String before = turn.recorded().reply().failure();
        if ((turn.failure() != null || before != null) && failures++ < MOST_LINES) {
            terminal.message("on " + place + " this bot " + Objects.requireNonNullElse(turn.failure(), "answered")
                    + (before == null ? "" : "; the recorded one " + before));
        }
    }

    private static String excerpt(@Nullable String answer, int start) {
        return answer == null
                ? "none"
                : (start > 0 ? "..." : "") + Excerpt.of(answer.substring(start).replace("\n", " | "), LONGEST_ANSWER);
    }

    /** Prints the counts, and tells whether the bot did anything that the recorded one did. */
    public boolean finish() {
        int changed = differences - missingAnswers;
        terminal.message(Wording.count(answers, "answer") + ", of which " + changed
                + (changed == 1 ? " differs" : " differ") + " from those recorded"
                + (missingAnswers == 0 ? "" : "; no answer on " + Wording.count(missingAnswers, "turn")));
        return answers > 0 || differences == 0;
    }
}
