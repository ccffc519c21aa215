package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.game.PlayerView;
import dev.hexpulse.harness.game.TextForm;
import dev.hexpulse.harness.internal.invocation.BotFailure;
import java.util.Arrays;
import java.util.function.Supplier;

/** Writes the views and answers of a game as text for its transcript. It never throws what the game's code throws. */
public record TranscriptText<V, A>(GameSpec.Protocols<V, A> protocols) {
    /** Returns a view in the game's notation, or else as a program reads it, or else as it describes itself. */
    public String view(V view, boolean first) {
        return guarded(() -> {
            if (protocols.notation() != null) {
                return protocols.notation().writeView(view, first);
            }
            return protocols.text() != null
                    ? protocols.text().write(view, first)
                    : describe(view instanceof PlayerView<?> seen ? seen.state() : view);
        });
    }

    /** Returns what a program would read for a view that {@link #view} has written. */
    String input(V view, boolean first, String written) {
        TextForm<V, A> form = protocols.text();
        return form == null || protocols.notation() == null || form.equals(protocols.notation())
                ? written
                : guarded(() -> form.write(view, first));
    }

    /** Returns an answer in the game's notation, or else as it describes itself. */
    public String answer(A answer) {
        return guarded(() -> protocols.notation() == null
                ? describe(answer)
                : protocols.notation().writeAnswer(answer));
    }

    /** The text of {@code Object.toString} differs from run to run, so only the class's name is taken from it. */
    private static String describe(Object value) {
        if (value.getClass().isArray()) {
            String wrapped = Arrays.deepToString(new Object[] {value});
            return wrapped.substring(1, wrapped.length() - 1);
        }
        String text = String.valueOf(value);
        return text.equals(value.getClass().getName() + "@" + Integer.toHexString(value.hashCode()))
                ? "(" + value.getClass().getSimpleName() + " has no toString)"
                : text;
    }

    private static String guarded(Supplier<String> text) {
        try {
            return String.valueOf(text.get());
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            return "(writing this " + BotFailure.describe(e) + ")";
        }
    }
}
