package dev.hexpulse.harness.internal.invocation;

/** A failure of a bot that its message explains in full, so that a trace of our own code would only distract. */
public final class BotFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Takes the rest of a sentence that starts with the bot, such as "ended with status 1". */
    public BotFailure(String problem) {
        super(problem, null, false, false);
    }
}
