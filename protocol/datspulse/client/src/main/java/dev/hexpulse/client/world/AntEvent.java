package dev.hexpulse.client.world;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.Load;

/** Something that befell one of the team's ants between the last reply and this one. It is inferred from the two. */
public sealed interface AntEvent {
    /** Returns the ant as it is now or, if it is gone, as it was last seen. */
    Ant ant();

    /** The ant is new. On the first reply that a team sees, all are. */
    record Born(Ant ant) implements AntEvent {}

    /** The ant is dead or gone. */
    record Died(Ant ant) implements AntEvent {}

    /** The ant lost health, to enemies, anthills or acid. */
    record Hit(Ant ant, int damage) implements AntEvent {}

    /** The ant brought this load home. */
    record Delivered(Ant ant, Load load) implements AntEvent {}

    /** The ant stopped short of its order, before this hex. It is only known when no turn was missed. */
    record Blocked(Ant ant, Hex hex) implements AntEvent {}
}
