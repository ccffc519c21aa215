package dev.hexpulse.examples.codetroopers;

import dev.hexpulse.pathfinding.Square;
import java.util.List;
import java.util.Optional;

/** What a squad sees before one action. The server sends the terrain only once, and later worlds reuse it. */
record World(int moveIndex, List<Player> players, List<Trooper> troopers, List<Bonus> bonuses, Terrain terrain) {
    /** The approximate position is known only after a commander has asked for it. */
    record Player(long id, String name, int score, boolean strategyCrashed, Optional<Square> approximatePosition) {}

    record Bonus(long id, Square position, Item item) {}

    List<Trooper> squad() {
        return troopers.stream().filter(Trooper::teammate).toList();
    }

    List<Trooper> enemies() {
        return troopers.stream().filter(trooper -> !trooper.teammate()).toList();
    }
}
