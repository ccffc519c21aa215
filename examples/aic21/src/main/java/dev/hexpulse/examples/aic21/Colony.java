package dev.hexpulse.examples.aic21;

import dev.hexpulse.pathfinding.Square;
import java.util.ArrayList;
import java.util.List;

/** One team as the referee keeps it. */
final class Colony {
    final Square base;

    /** The base's health, which can fall below 0. */
    int health;

    int bread;
    int grass;
    int antsMade;
    int soldiersMade;

    /** The most ants that it has had at once. */
    int peak;

    int illegal;
    final List<View.Chat> chat = new ArrayList<>();

    Colony(Square base) {
        this.base = base;
    }
}
