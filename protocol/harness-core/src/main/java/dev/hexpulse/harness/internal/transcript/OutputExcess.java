package dev.hexpulse.harness.internal.transcript;

/**
 * A turn in which a bot wrote more than CodinGame's engine takes. The limits are those of the engine's class
 * {@code Agent}, and are the same in its versions 4.0.2, 4.3.0 and 4.7.7.
 *
 * @param isAnswer false for standard error
 */
public record OutputExcess(String bot, boolean isAnswer, int turn, int bytes) {
    /** The engine reads this much standard error after each answer. The rest stays in the pipe, until that is full. */
    public static final int STDERR_BYTES = 4096;

    /** The engine reads this much of an answer, line ends included. A longer one counts as a time-out. */
    public static final int ANSWER_BYTES = 10_000;
}
