package dev.hexpulse.simulator.tournament;

/**
 * Tells one version of a bot from another.
 *
 * @param code a hash of its class and of every class that this leads to, the JDK and the SDK aside
 * @param made a hash of the values that a fresh bot holds, such as its constructor's arguments; empty if unknown
 */
record Fingerprint(String code, String made) {
    /** A file that does not say how a bot was made cannot contradict one that does. */
    boolean canBe(Fingerprint other) {
        return code.equals(other.code) && (made.isEmpty() || other.made.isEmpty() || made.equals(other.made));
    }

    /** Returns whichever of two fingerprints of one bot says more. */
    Fingerprint completedBy(Fingerprint other) {
        return made.isEmpty() ? other : this;
    }

    /** Takes two fresh bots, so that what differs from one to the next by chance can be left out. */
    static Fingerprint of(Object bot, Object twin) {
        return new Fingerprint(CodeHash.ofOwnCode(bot.getClass()), ValueHash.of(bot, twin));
    }
}
