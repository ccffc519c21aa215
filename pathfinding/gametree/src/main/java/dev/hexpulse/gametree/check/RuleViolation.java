package dev.hexpulse.gametree.check;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A broken rule, with the seed and the moves that lead to the state that shows it. */
final class RuleViolation extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final StateRule rule;
    private final String detail;
    private final long seed;
    private final transient MovePath path;
    private String hint = "";

    RuleViolation(StateRule rule, String detail, long seed, MovePath path, @Nullable Throwable cause) {
        super(detail, cause, false, false);
        this.rule = rule;
        this.detail = detail;
        this.seed = seed;
        this.path = path;
    }

    /** Returns the same finding under another rule, after a sentence that says what the checker did. */
    RuleViolation as(StateRule other, String action) {
        return new RuleViolation(other, action + " Then: " + detail, seed, path, getCause());
    }

    /** Adds a guess at the cause. A guess runs code of a broken game, so it is left out if it throws. */
    RuleViolation withHint(Supplier<String> guess) {
        try {
            hint = guess.get();
        } catch (RuntimeException e) {
            hint = "";
        }
        return this;
    }

    StateRule rule() {
        return rule;
    }

    String detail() {
        return detail;
    }

    long seed() {
        return seed;
    }

    MovePath path() {
        return path;
    }

    String hint() {
        return hint;
    }
}
