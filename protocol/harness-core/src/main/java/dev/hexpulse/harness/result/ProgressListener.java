package dev.hexpulse.harness.result;

/** Follows a tournament or a tuning. It is called on the thread that started it. */
@FunctionalInterface
public interface ProgressListener {
    /**
     * Is called after each round, and once before the first. On that first call {@code done} counts the rounds that the
     * results files already have.
     */
    void progressed(int done, int total);

    /** Is told why the referee failed in a round. The run goes on, and that round does not count. */
    default void failed(String message) {}
}
