package dev.hexpulse.protocol;

/** The kinds of food. The score for each is in {@link Rules#calories}. */
public enum FoodKind {
    /** The load of an ant that carries nothing. */
    NONE(0),
    /** One of the two foods that lie on the map. It has fewer calories than bread. */
    APPLE(1),
    /** One of the two foods that lie on the map. It has more calories than an apple. */
    BREAD(2),
    /** An anthill makes it from delivered food. Other teams can steal it. */
    NECTAR(3),
    /** A code that this library does not know. The pile or load keeps the original code as its {@code kindCode()}. */
    UNKNOWN(-1);

    private final int code;

    FoodKind(int code) {
        this.code = code;
    }

    /** Returns the kind for the protocol's {@code type} code, or {@link #UNKNOWN} if the code is not known. */
    public static FoodKind of(int code) {
        return switch (code) {
            case 0 -> NONE;
            case 1 -> APPLE;
            case 2 -> BREAD;
            case 3 -> NECTAR;
            default -> UNKNOWN;
        };
    }

    /** Returns the protocol's {@code type} code, or -1 for {@link #UNKNOWN}. */
    public int code() {
        return code;
    }
}
