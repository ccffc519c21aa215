package dev.hexpulse.simulator;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.AntStats;
import dev.hexpulse.protocol.Load;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The referee's mutable state of one ant. */
final class AntState {
    final String id;
    /** The id that other teams see. */
    final String publicId;

    final int team;
    final int kindCode;
    final AntStats stats;
    int number;
    int cell;
    int health;
    Load load = Load.none();
    List<Hex> order = List.of();
    List<Hex> lastMove = List.of();

    @Nullable
    Hex lastAttack;

    @Nullable
    String lastEnemyId;
    /** The next ant on the same cell. */
    @Nullable
    AntState nextOnCell;

    AntState(String id, String publicId, int team, int kindCode, AntStats stats) {
        this.id = id;
        this.publicId = publicId;
        this.team = team;
        this.kindCode = kindCode;
        this.stats = stats;
        health = stats.health();
    }

    AntState copy() {
        AntState copy = new AntState(id, publicId, team, kindCode, stats);
        copy.health = health;
        copy.load = load;
        copy.order = order;
        copy.lastMove = lastMove;
        copy.lastAttack = lastAttack;
        copy.lastEnemyId = lastEnemyId;
        return copy;
    }

    void pickUp(int foodKind, int amount) {
        load = Load.of(foodKind, load.amount() + amount);
    }

    boolean isAlive() {
        return health > 0;
    }

    /** Returns how many more units of a kind it can take: a load has only one kind of food. */
    int roomFor(int foodKind) {
        return load.amount() > 0 && load.kindCode() != foodKind ? 0 : Math.max(0, stats.capacity() - load.amount());
    }
}
