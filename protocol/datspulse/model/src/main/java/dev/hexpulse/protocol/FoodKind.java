package dev.hexpulse.protocol;

/** The kinds of food. Their worth is in {@link Rules#calories}. */
public enum FoodKind {
    /** The load of an ant that carries nothing. */
    NONE(0),
    /** The poorer of the two foods that lie on the map. */
    APPLE(1),
    /** The richer of the two foods that lie on the map. */
    BREAD(2),
    /** What an anthill turns deliveries into. Other teams can steal it. */
    NECTAR(3),
    /** Any other code. The pile or load keeps the real one as its {@code kindCode()}. */
    UNKNOWN(-1);

    private final int code;

    FoodKind(int code) {
        this.code = code;
    }

    /** Names the kind that the wire's {@code type} stands for; never fails. */
    public static FoodKind of(int code) {
        return switch (code) {
            case 0 -> NONE;
            case 1 -> APPLE;
            case 2 -> BREAD;
            case 3 -> NECTAR;
            default -> UNKNOWN;
        };
    }

    /** Returns the wire's {@code type}, or -1 for {@link #UNKNOWN}. */
    public int code() {
        return code;
    }
}
