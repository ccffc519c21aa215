package dev.hexpulse.examples.aic21;

import dev.hexpulse.pathfinding.Square;

/** One ant as the referee keeps it. Its id is its seat. */
final class Ant {
    final int id;
    final int team;
    final Caste caste;
    Square position;
    int health;
    Pile load = Pile.NOTHING;

    /** The moves that a swamp will still swallow. */
    int stuck;

    /** Orders the ants on one cell: who came later has more. */
    int arrival;

    boolean isNewborn = true;

    Ant(int id, int team, Caste caste, Square position, int health) {
        this.id = id;
        this.team = team;
        this.caste = caste;
        this.position = position;
        this.health = health;
    }
}
