package dev.hexpulse.harness.internal.results;

/**
 * How one of a game's own numbers is shown.
 *
 * @param key what JSON calls it
 * @param heading that of its column; empty for none
 * @param remark what is said after a team's name if the number is not zero, with {@code %,d} for it; empty for nothing
 */
public record Figure(String key, Kind kind, String heading, String remark) {
    /** Where it appears. */
    public enum Kind {
        /** In the result of a round, and as a mean in reports. */
        MEASURE,
        /** Only as a mean in reports. */
        AWARD,
        /** In the result of a round, and as a total in reports. */
        COUNT,
        /** Like a count, but the result of a round has it only if it is not zero. */
        RARITY
    }

    /** Tells whether reports give a mean, and not a total. */
    public boolean isAveraged() {
        return kind == Kind.MEASURE || kind == Kind.AWARD;
    }
}
