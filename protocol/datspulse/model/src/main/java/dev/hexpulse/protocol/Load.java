package dev.hexpulse.protocol;

import org.immutables.value.Value;

/** What an ant carries: some units of one kind of food, or {@link #none()}. */
@Value.Immutable
public abstract class Load {
    Load() {}

    /** Returns the load of an ant that carries nothing. */
    public static Load none() {
        return of(FoodKind.NONE, 0);
    }

    /** Makes a load of a known kind. */
    public static Load of(FoodKind kind, int amount) {
        return of(kind.code(), amount);
    }

    /** Makes a load from the protocol's {@code type} code, which need not be a known one. */
    public static Load of(int kindCode, int amount) {
        return ImmutableLoad.of(kindCode, amount);
    }

    /** Returns the protocol's {@code type} code, which tells {@link FoodKind#UNKNOWN} kinds apart. */
    @Value.Parameter
    public abstract int kindCode();

    /** Returns the units carried, 0 for none. */
    @Value.Parameter
    public abstract int amount();

    /** Returns the kind that {@link #kindCode()} stands for. */
    public final FoodKind kind() {
        return FoodKind.of(kindCode());
    }
}
