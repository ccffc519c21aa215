package dev.hexpulse.protocol;

import dev.hexpulse.hexgrid.Hex;
import org.immutables.value.Value;

/** A pile of food on the map, or the nectar on one hex of an anthill. */
@Value.Immutable
public abstract class Food implements Located {
    Food() {}

    /** Makes a pile of a known kind. */
    public static Food of(Hex position, FoodKind kind, int amount) {
        return of(position, kind.code(), amount);
    }

    /** Makes a pile from the protocol's {@code type} code, which need not be a known one. */
    public static Food of(Hex position, int kindCode, int amount) {
        return ImmutableFood.of(position, kindCode, amount);
    }

    @Override
    @Value.Parameter
    public abstract Hex position();

    /** Returns the protocol's {@code type} code, which tells {@link FoodKind#UNKNOWN} kinds apart. */
    @Value.Parameter
    public abstract int kindCode();

    /** Returns the units in the pile. Each takes up one unit of an ant's capacity. */
    @Value.Parameter
    public abstract int amount();

    /** Returns the kind that {@link #kindCode()} stands for. */
    public final FoodKind kind() {
        return FoodKind.of(kindCode());
    }
}
