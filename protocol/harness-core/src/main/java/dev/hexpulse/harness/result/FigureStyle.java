package dev.hexpulse.harness.result;

/** How results show one of a game's own numbers, which {@code TurnGame.figures} names. It is immutable. */
public final class FigureStyle {
    /** How a tournament sums the number up, and whether the result of a single round has it. */
    public enum Kind {
        /** A tournament gives its mean. This is the default. */
        MEAN,
        /** A tournament gives its mean, and the printed result of one round leaves it out. */
        MEAN_IN_TOURNAMENTS_ONLY,
        /** A tournament gives its total. */
        TOTAL,
        /** A tournament gives its total, and the printed result of one round has it only if it is not zero. */
        TOTAL_IF_NOT_ZERO
    }

    private final String key;
    private final Kind kind;
    private final String heading;
    private final String remark;

    private FigureStyle(String key, Kind kind, String heading, String remark) {
        this.key = key;
        this.kind = kind;
        this.heading = heading;
        this.remark = remark;
    }

    /**
     * Makes the style of the number with this name.
     *
     * @param heading the heading of its column in tables, or empty for no column
     * @param remark a format such as {@code "had %,d orders rejected"}, printed after a bot's name if the number is not
     *     zero; or empty
     */
    public static FigureStyle of(String key, Kind kind, String heading, String remark) {
        return new FigureStyle(key, kind, heading, remark);
    }

    /** Returns the number's name in JSON and in {@link TeamOutcome#figures}. */
    public String key() {
        return key;
    }

    /** Returns how it is summed up. */
    public Kind kind() {
        return kind;
    }

    /** Returns the heading of its column, which is empty if it has none. */
    public String heading() {
        return heading;
    }

    /** Returns the format of its remark, which is empty if it has none. */
    public String remark() {
        return remark;
    }

    /** Tells whether a tournament gives its mean, and not its total. */
    public boolean isAveraged() {
        return kind == Kind.MEAN || kind == Kind.MEAN_IN_TOURNAMENTS_ONLY;
    }
}
