package dev.hexpulse.examples.skirmish;

import dev.hexpulse.hexgrid.Hex;

/** A unit. It walks and then shoots, once each turn. */
record Archer(int id, Side side, Hex position, int health) {
    static final int FULL_HEALTH = 3;
    static final int MOVEMENT_POINTS = 3;
    static final int SIGHT = 5;
    static final int RANGE = 3;

    enum Side {
        RED,
        BLUE
    }

    Archer movedTo(Hex hex) {
        return new Archer(id, side, hex, health);
    }

    Archer wounded() {
        return new Archer(id, side, position, health - 1);
    }
}
