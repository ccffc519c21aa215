package dev.hexpulse.examples.codetroopers;

import dev.hexpulse.pathfinding.Square;
import java.util.Set;

/** A trooper as the server sends it, with its fields in the protocol's order. */
record Trooper(
        long id,
        Square position,
        long playerId,
        int teammateIndex,
        boolean teammate,
        Role role,
        Stance stance,
        int hitpoints,
        int maximalHitpoints,
        int actionPoints,
        int initialActionPoints,
        double visionRange,
        double shootingRange,
        int shootCost,
        PerStance<Integer> damageByStance,
        int damage,
        Set<Item> items) {
    int wounds() {
        return Math.max(0, maximalHitpoints - hitpoints);
    }
}
