package dev.hexpulse.protocol;

import dev.hexpulse.hexgrid.Hex;
import java.util.List;
import java.util.Optional;
import org.immutables.value.Value;

/** One of the team's own ants, as of one turn. To follow an ant from turn to turn, keep its {@link #id()}. */
@Value.Immutable
public abstract class Ant extends Unit {
    Ant() {}

    /** Returns a builder. You must set the id, the kind, the position and the health. */
    public static Builder builder() {
        return ImmutableAnt.builder().load(Load.none());
    }

    /** Returns a builder that starts with this ant's values. */
    public final Builder toBuilder() {
        return ImmutableAnt.builder().from(this);
    }

    /** Returns the id by which an order names this ant. It never changes. */
    public abstract String id();

    /**
     * Returns the hexes that the ant entered on the last turn, ending with its current hex; empty if it did not move.
     */
    public abstract List<Hex> lastMove();

    /** Returns the path that the server has accepted for the coming turn; empty if none was sent. */
    public abstract List<Hex> move();

    /** Returns the hex that the ant attacked on the last turn. */
    public abstract Optional<Hex> lastAttack();

    /** Returns the {@link Enemy#id()} of the ant that it attacked on the last turn. */
    public abstract Optional<String> lastEnemyAnt();

    /** A builder for an {@link Ant}. */
    public interface Builder {
        /** Sets {@link Ant#id()}. */
        Builder id(String id);

        /** Sets {@link Ant#kind()}. */
        default Builder kind(AntKind kind) {
            return kindCode(kind.code());
        }

        /** Sets the kind by its code in the protocol, which need not be a known one. */
        Builder kindCode(int kindCode);

        /** Sets {@link Ant#position()}. */
        Builder position(Hex position);

        /** Sets {@link Ant#health()}. */
        Builder health(int health);

        /** Sets {@link Ant#load()}; none by default. */
        Builder load(Load load);

        /** Replaces {@link Ant#lastMove()}. */
        Builder lastMove(Iterable<? extends Hex> lastMove);

        /** Replaces {@link Ant#move()}. */
        Builder move(Iterable<? extends Hex> move);

        /** Sets {@link Ant#lastAttack()}. */
        Builder lastAttack(Hex lastAttack);

        /** Sets {@link Ant#lastEnemyAnt()}. */
        Builder lastEnemyAnt(String lastEnemyAnt);

        /** Makes the ant, or throws an {@link IllegalStateException} that names what is missing. */
        Ant build();
    }
}
