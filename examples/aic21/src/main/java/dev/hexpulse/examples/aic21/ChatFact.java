package dev.hexpulse.examples.aic21;

import dev.hexpulse.pathfinding.Square;

/** One thing that can be said in the chat, about one cell. */
record ChatFact(Kind kind, Square cell) {
    /** The kinds of fact, the most urgent first. */
    enum Kind {
        /** Tells the soldiers to attack now. */
        ATTACK_NOW,
        ENEMY_BASE,
        GONE,
        BREAD,
        GRASS,
        TRAP,
        WALL,
        SWAMP,
        /**
         * An ant has looked around from this cell. Every cell in its view that the chat has not mentioned is empty
         * ground.
         */
        SURVEYED
    }
}
