package dev.hexpulse.harness.internal.usage;

/** A bot's search does not fit the game. It ends the command, since the bot would otherwise lose every round. */
public final class UnsuitableBotException extends UsageException {
    private static final long serialVersionUID = 1L;

    /** Takes the whole sentence. */
    public UnsuitableBotException(String message) {
        super(message);
    }
}
