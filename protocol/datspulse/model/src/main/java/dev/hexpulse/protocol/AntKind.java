package dev.hexpulse.protocol;

/** The kinds of ant. Their stats are in {@link Rules#stats}. */
public enum AntKind {
    /** Carries the most. */
    WORKER(0),
    /** Deals the most damage. The server's log calls it a soldier. */
    FIGHTER(1),
    /** Walks and sees farthest. */
    SCOUT(2),
    /** A code that this library does not know. The ant keeps the original code as its {@code kindCode()}. */
    UNKNOWN(-1);

    private final int code;

    AntKind(int code) {
        this.code = code;
    }

    /** Returns the kind for the protocol's {@code type} code, or {@link #UNKNOWN} if the code is not known. */
    public static AntKind of(int code) {
        return switch (code) {
            case 0 -> WORKER;
            case 1 -> FIGHTER;
            case 2 -> SCOUT;
            default -> UNKNOWN;
        };
    }

    /** Returns the protocol's {@code type} code, or -1 for {@link #UNKNOWN}. */
    public int code() {
        return code;
    }
}
