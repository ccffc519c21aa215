package dev.hexpulse.examples.aic21;

import dev.hexpulse.pathfinding.Square;

/** One thing that can be said in the chat, about one cell. */
record Fact(Kind kind, Square cell) {
    /** The most urgent comes first. */
    enum Kind {
        /** The soldiers are to attack now. */
        CHARGE,
        ENEMY_BASE,
        GONE,
        BREAD,
        GRASS,
        TRAP,
        WALL,
        SWAMP,
        /** An ant looked from here, so whatever it did not mention is plain ground. */
        SURVEYED
    }
}
