package dev.hexpulse.client.world;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexMap;
import dev.hexpulse.hexgrid.collect.HexSet;
import dev.hexpulse.hexgrid.memory.MapMemory;
import dev.hexpulse.hexgrid.memory.Seen;
import dev.hexpulse.hexgrid.memory.ThingMemory;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.Food;
import dev.hexpulse.protocol.Located;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.Tile;
import dev.hexpulse.protocol.TileKind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** All that one team has learnt in one round. Its lists are unmodifiable. It is not thread-safe. */
public final class World {
    private final Rules rules;
    private final MapMemory<Hex, Tile> terrain = MapMemory.ofHexes(Tile::isPassable);
    private final ThingMemory<Hex, Food> piles = ThingMemory.ofHexes();
    private Arena arena = Arena.builder().build();
    private List<Ant> ants = List.of();
    private List<Food> food = List.of();
    private int farthestSeen = -1;

    /** Starts a world of which nothing is known. */
    public World(Rules rules) {
        this.rules = rules;
    }

    /**
     * Tells whether a reply can follow the last one in the same round. It cannot if it has another anthill, an earlier
     * turn, the same turn with the ants elsewhere, or other ground on a known hex.
     */
    public boolean isSameRound(Arena next) {
        if (arena.isEmpty()) {
            return true;
        }
        if (!next.spot().equals(spot()) || next.turn() < turn()) {
            return false;
        }
        if (next.turn() == turn() && !positions(next).equals(positions(arena))) {
            return false;
        }
        return next.tiles().stream()
                .allMatch(tile -> terrain.get(tile.position()).orElse(tile).equals(tile));
    }

    private static Map<String, Hex> positions(Arena arena) {
        Map<String, Hex> positions = new HashMap<>();
        arena.ants().stream().filter(Ant::isAlive).forEach(ant -> positions.put(ant.id(), ant.position()));
        return positions;
    }

    /** Takes in the next reply of the round. Within a bot, this has been done already. */
    public void update(Arena next) {
        arena = next;
        Set<Hex> inSight = HexSet.copyOf(next.spot().disc(rules.anthillSight()));
        for (Ant ant : next.ants()) {
            inSight.addAll(ant.position().disc(rules.stats(ant.kind()).sight()));
        }
        Map<Hex, Tile> tiles = byPosition(next.tiles());
        terrain.update(next.turn(), inSight, tiles);
        piles.update(next.turn(), tiles.keySet(), byPosition(next.food()));
        next.tiles()
                .forEach(tile ->
                        farthestSeen = Math.max(farthestSeen, tile.position().distanceTo(Hex.ORIGIN)));
        ants = next.ants().stream().filter(Ant::isAlive).toList();
        food = piles.asMap().values().stream()
                .map(Seen::value)
                .filter(pile -> terrain.get(pile.position()).map(Tile::kind).orElse(TileKind.PLAIN) != TileKind.ANTHILL)
                .toList();
    }

    private static <T extends Located> Map<Hex, T> byPosition(List<T> things) {
        Map<Hex, T> map = new HexMap<>();
        things.forEach(thing -> map.put(thing.position(), thing));
        return map;
    }

    /** Returns the constants of the game. */
    public Rules rules() {
        return rules;
    }

    /** Returns the latest reply, or the empty arena before the first. */
    public Arena arena() {
        return arena;
    }

    /** Returns the turn of the latest reply. */
    public int turn() {
        return arena.turn();
    }

    /** Returns the main hex of the team's anthill. An ant that stands on it stops births of its kind. */
    public Hex spot() {
        return arena.spot();
    }

    /** Returns the team's living ants. */
    public List<Ant> ants() {
        return ants;
    }

    /** Returns the ground that was ever seen, with the frontier of the unexplored. */
    public MapMemory<Hex, Tile> terrain() {
        return terrain;
    }

    /** Returns a radius that the map, a hexagon around the origin, is known to have at least. */
    public int minMapRadius() {
        return farthestSeen;
    }

    /** Returns the piles that are in sight or remembered, without the nectar on anthills. */
    public List<Food> food() {
        return food;
    }
}
