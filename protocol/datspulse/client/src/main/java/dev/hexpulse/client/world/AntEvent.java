package dev.hexpulse.client.world;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.Load;

/**
 * Something that happened to one of the team's ants since the previous reply. The SDK infers it by comparing the two
 * replies.
 */
public sealed interface AntEvent {
    /** Returns the ant as it is now or, if it is gone, as it was last seen. */
    Ant ant();

    /** The ant is new. In the first reply that a team sees, every ant is new. */
    record Born(Ant ant) implements AntEvent {}

    /** The ant is dead or gone. */
    record Died(Ant ant) implements AntEvent {}

    /** The ant lost health, to enemies, anthills or acid. */
    record Hit(Ant ant, int damage) implements AntEvent {}

    /** The ant brought this load home. */
    record Delivered(Ant ant, Load load) implements AntEvent {}

    /** The ant stopped before this hex, and did not finish its path. This is reported only if no turn was missed. */
    record Blocked(Ant ant, Hex hex) implements AntEvent {}
}
