package dev.hexpulse.protocol;

/**
 * The kinds of ground. For the cost of a step use {@link Tile#cost()}, because the cost of a kind differed between
 * rounds.
 */
public enum TileKind {
    /** One of the three hexes of a team's home. Other teams cannot enter it. */
    ANTHILL(1),
    /** Open ground. */
    PLAIN(2),
    /** Ground that usually costs more movement points than plain ground. */
    DIRT(3),
    /** Damages an ant that enters it, even if the ant walks on, and an ant that stays on it. */
    ACID(4),
    /** Cannot be entered, whatever cost the tile has. */
    ROCK(5),
    /** A code that this library does not know. The tile keeps the original code as its {@link Tile#kindCode()}. */
    UNKNOWN(-1);

    private final int code;

    TileKind(int code) {
        this.code = code;
    }

    /** Returns the kind for the protocol's {@code type} code, or {@link #UNKNOWN} if the code is not known. */
    public static TileKind of(int code) {
        return switch (code) {
            case 1 -> ANTHILL;
            case 2 -> PLAIN;
            case 3 -> DIRT;
            case 4 -> ACID;
            case 5 -> ROCK;
            default -> UNKNOWN;
        };
    }

    /** Returns the protocol's {@code type} code, or -1 for {@link #UNKNOWN}. */
    public int code() {
        return code;
    }
}
