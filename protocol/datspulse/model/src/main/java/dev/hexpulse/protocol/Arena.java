package dev.hexpulse.protocol;

import dev.hexpulse.hexgrid.Hex;
import java.time.Duration;
import java.util.List;
import org.immutables.value.Value;

/** The reply to {@code GET /api/arena}: all that one team sees on one turn. */
@Value.Immutable
public abstract class Arena {
    Arena() {}

    /** Returns a builder that starts with the {@linkplain #isEmpty() empty arena}. */
    public static Builder builder() {
        return ImmutableArena.builder()
                .turn(0)
                .nextTurnIn(Duration.ZERO)
                .score(0)
                .spot(Hex.ORIGIN);
    }

    /** Returns a builder that starts with this arena's values. */
    public final Builder toBuilder() {
        return ImmutableArena.builder().from(this);
    }

    /** Returns the team's ants, including those that died on the last turn. */
    public abstract List<Ant> ants();

    /** Returns the other teams' ants in sight, including those that died on the last turn. */
    public abstract List<Enemy> enemies();

    /** Returns the ground in sight, in no fixed order; its JSON key is {@code map}. */
    public abstract List<Tile> tiles();

    /** Returns the piles of food in sight. They include the nectar on anthills, also on the team's own. */
    public abstract List<Food> food();

    /** Returns the number of the turn, from 1; its JSON key is {@code turnNo}. */
    public abstract int turn();

    /** Returns the time that was left for sending orders when the server wrote this reply. */
    public abstract Duration nextTurnIn();

    /** Returns the three hexes of the team's anthill, in no fixed order. */
    public abstract List<Hex> home();

    /** Returns the calories that the team has delivered. */
    public abstract int score();

    /** Returns the main hex of the anthill, on which ants are born. */
    public abstract Hex spot();

    /** Tells whether this is the placeholder that a registered team gets before the round starts. It is not a turn. */
    public final boolean isEmpty() {
        return turn() == 0 && ants().isEmpty() && tiles().isEmpty() && home().isEmpty();
    }

    /** A builder for an {@link Arena}. */
    public interface Builder {
        /** Replaces {@link Arena#ants()}. */
        Builder ants(Iterable<? extends Ant> ants);

        /** Replaces {@link Arena#enemies()}. */
        Builder enemies(Iterable<? extends Enemy> enemies);

        /** Replaces {@link Arena#tiles()}. */
        Builder tiles(Iterable<? extends Tile> tiles);

        /** Replaces {@link Arena#food()}. */
        Builder food(Iterable<? extends Food> food);

        /** Sets {@link Arena#turn()}. */
        Builder turn(int turn);

        /** Sets {@link Arena#nextTurnIn()}. */
        Builder nextTurnIn(Duration nextTurnIn);

        /** Replaces {@link Arena#home()}. */
        Builder home(Iterable<? extends Hex> home);

        /** Sets {@link Arena#score()}. */
        Builder score(int score);

        /** Sets {@link Arena#spot()}. */
        Builder spot(Hex spot);

        /** Makes the arena. The builder can be used again. */
        Arena build();
    }
}
