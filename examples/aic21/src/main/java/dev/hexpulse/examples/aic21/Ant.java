package dev.hexpulse.examples.aic21;

import dev.hexpulse.pathfinding.Square;

/** One ant as the referee keeps it. Its id is its seat. */
final class Ant {
    final int id;
    final int team;
    final AntType type;
    Square position;
    int health;
    Pile load = Pile.NOTHING;

    /** How many more of its moves are lost because it stands in a swamp. */
    int stuck;

    /** Sorts the ants on one cell: an ant that arrived later has a higher number. */
    int arrival;

    boolean isNewborn = true;

    Ant(int id, int team, AntType type, Square position, int health) {
        this.id = id;
        this.team = team;
        this.type = type;
        this.position = position;
        this.health = health;
    }
}
