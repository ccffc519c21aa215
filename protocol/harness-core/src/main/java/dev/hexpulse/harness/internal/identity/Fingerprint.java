package dev.hexpulse.harness.internal.identity;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/**
 * Tells one version of a bot from another.
 *
 * @param code a hash of its class and of every class that this leads to, the JDK and the SDK aside; or of its command
 * @param made a hash of the values that a fresh bot holds, such as its constructor's arguments; empty if unknown
 */
public record Fingerprint(String code, String made) {
    private static final long SECONDS_TO_MAKE_A_BOT = 20;

    /**
     * Tells whether both can be of one bot. A file that does not say how it was made cannot contradict one that does.
     */
    public boolean canBe(Fingerprint other) {
        return code.equals(other.code) && (made.isEmpty() || other.made.isEmpty() || made.equals(other.made));
    }

    /** Returns whichever of two fingerprints of one bot says more. */
    public Fingerprint completedBy(Fingerprint other) {
        return made.isEmpty() ? other : this;
    }

    /**
     * Makes two fresh bots, so that what differs from one to the next by chance can be left out. If that fails or
     * hangs, the code that tried stands in.
     */
    public static Fingerprint of(Supplier<?> bots, Class<?> maker) throws InterruptedException {
        FutureTask<Fingerprint> sample = new FutureTask<>(() -> {
            Object bot = bots.get();
            return new Fingerprint(CodeHash.ofOwnCode(bot.getClass()), ValueHash.of(bot, bots.get()));
        });
        Thread thread = new Thread(sample, "hexpulse-bot");
        thread.setDaemon(true);
        thread.start();
        try {
            return sample.get(SECONDS_TO_MAKE_A_BOT, TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException e) {
            return new Fingerprint(CodeHash.ofOwnCode(maker), "");
        }
    }
}
