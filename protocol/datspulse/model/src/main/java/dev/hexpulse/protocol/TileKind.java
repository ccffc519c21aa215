package dev.hexpulse.protocol;

/** The kinds of ground. What a step costs is the tile's own {@link Tile#cost()}, which differed between rounds. */
public enum TileKind {
    /** One of the three hexes of a team's home. Other teams cannot enter it. */
    ANTHILL(1),
    /** Open ground. */
    PLAIN(2),
    /** Slow ground. */
    DIRT(3),
    /** Hurts an ant that enters it, even in passing, and one that stays on it. */
    ACID(4),
    /** Cannot be entered, whatever cost the tile states. */
    ROCK(5),
    /** Any other code. The tile keeps the real one as its {@link Tile#kindCode()}. */
    UNKNOWN(-1);

    private final int code;

    TileKind(int code) {
        this.code = code;
    }

    /** Names the kind that the wire's {@code type} stands for; never fails. */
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

    /** Returns the wire's {@code type}, or -1 for {@link #UNKNOWN}. */
    public int code() {
        return code;
    }
}
