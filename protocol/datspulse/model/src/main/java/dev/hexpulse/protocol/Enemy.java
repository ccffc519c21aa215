package dev.hexpulse.protocol;

import dev.hexpulse.hexgrid.Hex;
import java.util.Optional;
import org.immutables.value.Value;

/** Another team's ant that is in sight. The server does not say which team it belongs to. */
@Value.Immutable
public abstract class Enemy extends Unit {
    Enemy() {}

    /** Returns a builder. You must set the kind, the position, the health and the attack. */
    public static Builder builder() {
        return ImmutableEnemy.builder().load(Load.none());
    }

    /** Returns a builder that starts with this enemy's values. */
    public final Builder toBuilder() {
        return ImmutableEnemy.builder().from(this);
    }

    /**
     * Returns an id that stays the same from turn to turn. It is empty in early test rounds, where the server sent
     * none.
     */
    public abstract Optional<String> id();

    /** Returns the damage of one attack, before any bonus. */
    public abstract int attack();

    /** A builder for an {@link Enemy}. */
    public interface Builder {
        /** Sets {@link Enemy#id()}. */
        Builder id(String id);

        /** Sets {@link Enemy#kind()}. */
        default Builder kind(AntKind kind) {
            return kindCode(kind.code());
        }

        /** Sets the kind by its code in the protocol, which need not be a known one. */
        Builder kindCode(int kindCode);

        /** Sets {@link Enemy#position()}. */
        Builder position(Hex position);

        /** Sets {@link Enemy#health()}. */
        Builder health(int health);

        /** Sets {@link Enemy#attack()}. */
        Builder attack(int attack);

        /** Sets {@link Enemy#load()}; none by default. */
        Builder load(Load load);

        /** Makes the enemy, or throws an {@link IllegalStateException} that names what is missing. */
        Enemy build();
    }
}
