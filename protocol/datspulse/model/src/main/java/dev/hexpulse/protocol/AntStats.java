package dev.hexpulse.protocol;

import org.immutables.value.Value;

/** The stats of one kind of ant, such as its health and attack. Use {@link #toBuilder()} to make a changed copy. */
@Value.Immutable
public abstract class AntStats {
    AntStats() {}

    /** Returns a builder that starts with these values. */
    public final Builder toBuilder() {
        return ImmutableAntStats.builder().from(this);
    }

    /** Returns the health at birth. Ants never heal. */
    public abstract int health();

    /** Returns the damage of one attack, before any bonus. */
    public abstract int attack();

    /** Returns the units of food that it can carry. */
    public abstract int capacity();

    /**
     * Returns the sight radius. An ant sees that far around its hex, and around each hex that it walked through on the
     * last turn.
     */
    public abstract int sight();

    /** Returns the movement points of a turn. Those that are not spent are lost. */
    public abstract int movementPoints();

    /**
     * Returns the weight of this kind when an ant is born: its probability is this weight divided by the sum over all
     * kinds. In the presets, the weights sum to 100.
     */
    public abstract int spawnWeight();

    @Value.Check
    void check() {
        Rules.require("health", health(), 1, Rules.LARGE);
        Rules.require("attack", attack(), 0, Rules.LARGE);
        Rules.require("capacity", capacity(), 0, Rules.MEDIUM);
        Rules.require("sight", sight(), 0, Rules.SMALL);
        Rules.require("movementPoints", movementPoints(), 1, Rules.SMALL);
        Rules.require("spawnWeight", spawnWeight(), 0, Rules.LARGE);
    }

    /** A builder for {@link AntStats}. */
    public interface Builder {
        /** Sets {@link AntStats#health()}. */
        Builder health(int health);

        /** Sets {@link AntStats#attack()}. */
        Builder attack(int attack);

        /** Sets {@link AntStats#capacity()}. */
        Builder capacity(int capacity);

        /** Sets {@link AntStats#sight()}. */
        Builder sight(int sight);

        /** Sets {@link AntStats#movementPoints()}. */
        Builder movementPoints(int movementPoints);

        /** Sets {@link AntStats#spawnWeight()}. */
        Builder spawnWeight(int spawnWeight);

        /** Makes the stats, or throws an {@link IllegalArgumentException} that names a value that is out of range. */
        AntStats build();
    }
}
