package dev.hexpulse.examples.skirmish;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.Topology;
import dev.hexpulse.pathfinding.StepRule;
import java.util.List;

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

    /**
     * Returns the rule for walking near these enemies. The referee and the bots both use it, so they cannot disagree.
     */
    static StepRule<Hex> walkingAmong(List<Archer> enemies) {
        return StepRule.<Hex>fullPrice()
                .withZonesOfControl(
                        Topology.hexPlane(),
                        enemies.stream().map(Archer::position).toList());
    }
}
