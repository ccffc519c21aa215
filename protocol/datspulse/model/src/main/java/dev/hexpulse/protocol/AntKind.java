package dev.hexpulse.protocol;

/** The castes of ants. Their figures are in {@link Rules#stats}. */
public enum AntKind {
    /** Carries the most. */
    WORKER(0),
    /** Hits hardest. The server's log calls it a soldier. */
    FIGHTER(1),
    /** Walks and sees farthest. */
    SCOUT(2),
    /** Any other code. The ant keeps the real one as its {@code kindCode()}. */
    UNKNOWN(-1);

    private final int code;

    AntKind(int code) {
        this.code = code;
    }

    /** Names the kind that the wire's {@code type} stands for; never fails. */
    public static AntKind of(int code) {
        return switch (code) {
            case 0 -> WORKER;
            case 1 -> FIGHTER;
            case 2 -> SCOUT;
            default -> UNKNOWN;
        };
    }

    /** Returns the wire's {@code type}, or -1 for {@link #UNKNOWN}. */
    public int code() {
        return code;
    }
}
