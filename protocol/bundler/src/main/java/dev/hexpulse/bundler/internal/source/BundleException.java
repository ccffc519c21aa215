package dev.hexpulse.bundler.internal.source;

/** A reason why no bundle can be written. Its message is for the user, and names the cause and the cure. */
public final class BundleException extends Exception {
    private static final long serialVersionUID = 1;

    /** Takes a message without the prefix "error:". */
    public BundleException(String message) {
        super(message);
    }

    /** Keeps the cause for a debugger. The user sees only the message. */
    public BundleException(String message, Throwable cause) {
        super(message, cause);
    }
}
