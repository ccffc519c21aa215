package dev.hexpulse.client.world;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.Topology;
import dev.hexpulse.hexgrid.collect.HexIntMap;
import dev.hexpulse.hexgrid.collect.HexMap;
import dev.hexpulse.hexgrid.collect.HexSet;
import dev.hexpulse.hexgrid.memory.MapMemory;
import dev.hexpulse.hexgrid.memory.Seen;
import dev.hexpulse.hexgrid.memory.ThingMemory;
import dev.hexpulse.hexgrid.memory.UnitMemory;
import dev.hexpulse.hexgrid.memory.Visibility;
import dev.hexpulse.pathfinding.CostMap;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.Enemy;
import dev.hexpulse.protocol.Food;
import dev.hexpulse.protocol.Located;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.Tile;
import dev.hexpulse.protocol.TileKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Everything that one team has seen in one round. Its collections are unmodifiable, and their order does not depend on
 * the order in which the server lists tiles. One thread updates it; other threads may read it between updates.
 */
public final class World {
    /** After this many turns an enemy could be almost anywhere, so its last position is forgotten. */
    private static final int ENEMY_MEMORY_TURNS = 10;

    private final Rules rules;
    private final MapMemory<Hex, Tile> terrain = MapMemory.ofHexes(Tile::isPassable);
    private final ThingMemory<Hex, Food> piles = ThingMemory.ofHexes();
    private final UnitMemory<Hex, Enemy> sightings;
    private final MapEdge edge = new MapEdge();
    private final HomeDistances homeDistances = new HomeDistances(this);
    private final EnemyAnthillMemory anthills = new EnemyAnthillMemory();
    private final CollectableFood food = new CollectableFood();
    private final Map<String, Map<Class<?>, Object>> states = new ConcurrentHashMap<>();
    private Arena arena = Arena.builder().build();
    private MoveRequest orders = MoveRequest.of(List.of());
    private List<Ant> ants = List.of();
    private List<Enemy> enemies = List.of();

    private List<AntEvent> events = List.of();
    private int updates;
    // Computed on first use, because many bots never need them.
    private volatile @Nullable Set<Hex> frontier;
    private volatile @Nullable HexIntMap threats;

    /** Creates a world in which nothing has been seen yet. */
    public World(Rules rules) {
        this.rules = rules;
        sightings = UnitMemory.<Hex, Enemy>builder(
                        Topology.hexPlane(),
                        Enemy::position,
                        enemy -> rules.stats(enemy.kind()).movementPoints())
                .id(Enemy::id)
                .alike((earlier, later) -> earlier.kindCode() == later.kindCode() && earlier.health() >= later.health())
                .maxAge(ENEMY_MEMORY_TURNS)
                .build();
    }

    /**
     * Tells whether a reply can follow the last one in the same round. It cannot if it has another anthill, an earlier
     * turn, the same turn with the ants elsewhere, or other ground on a known hex.
     */
    public boolean isSameRound(Arena next) {
        if (updates == 0) {
            return true;
        }
        if (!next.spot().equals(spot()) || next.turn() < turn()) {
            return false;
        }
        if (next.turn() == turn() && !positions(next).equals(positions(arena))) {
            return false;
        }
        for (Tile tile : next.tiles()) {
            if (!tileAt(tile.position()).orElse(tile).equals(tile)) {
                return false;
            }
        }
        return true;
    }

    private static Map<String, Hex> positions(Arena arena) {
        Map<String, Hex> positions = new HashMap<>();
        arena.ants().stream().filter(Ant::isAlive).forEach(ant -> positions.put(ant.id(), ant.position()));
        return positions;
    }

    /**
     * Adds the next reply of the round. A bot never calls this, because {@link dev.hexpulse.client.Turn#world()} is
     * already up to date.
     */
    public void update(Arena next) {
        events = AntEventDetector.between(arena, orders, next);
        arena = next;
        updates++;
        ants = next.ants().stream().filter(Ant::isAlive).toList();
        enemies = next.enemies().stream().filter(Enemy::isAlive).toList();
        Map<Hex, Tile> tiles = byPosition(next.tiles());
        updateTerrain(tiles);
        List<Hex> inSight = next.tiles().stream().map(Tile::position).toList();
        piles.update(turn(), inSight, byPosition(next.food()));
        food.update(piles.changed(), hex -> foodAt(hex).filter(this::canBeCollected));
        sightings.update(turn(), inSight, next.enemies());
        sightings.forgetIf(enemy -> !enemy.isAlive());
        anthills.list().forEach(anthill -> forgetNectarIfGone(anthill, tiles.keySet()));
        anthills.update(
                terrain,
                rules.anthillRange(),
                hex -> foodAt(hex).map(Food::amount).orElse(0));
        states.keySet().retainAll(ants.stream().map(Ant::id).collect(Collectors.toSet()));
        frontier = null;
        threats = null;
    }

    /**
     * An ant next to an enemy anthill sees only part of it. But if the ant has stolen nothing, the rest has no nectar
     * either.
     */
    private void forgetNectarIfGone(Anthill anthill, Set<Hex> inSight) {
        for (Ant ant : rules.raidsAllowed() ? ants : List.<Ant>of()) {
            if (!ant.isLoaded() && anthill.touches(ant.position())) {
                anthill.hexes().stream().filter(hex -> !inSight.contains(hex)).forEach(piles::forget);
                return;
            }
        }
    }

    private void updateTerrain(Map<Hex, Tile> tiles) {
        // List only the hexes that are certainly in sight. A hex that is wrongly marked as off the map would block
        // routes.
        List<Hex> missing = new ArrayList<>();
        if (tiles.containsKey(spot())) {
            addMissing(spot(), rules.anthillSight(), tiles, missing);
        }
        for (Ant ant : ants) {
            addMissing(ant.position(), rules.stats(ant.kind()).sight(), tiles, missing);
        }
        terrain.update(turn(), missing, tiles);
        for (Hex hex : terrain.changed()) {
            Tile tile = tiles.get(hex);
            edge.note(hex, terrain.visibility(hex) != Visibility.OFF_MAP);
            boolean isEnemyAnthill = tile != null && tile.kind() == TileKind.ANTHILL && !home().contains(hex);
            anthills.note(hex, isEnemyAnthill);
            if (isEnemyAnthill) {
                food.update(List.of(hex), nectar -> Optional.empty());
            }
        }
        homeDistances.note(terrain.changed());
    }

    private static void addMissing(Hex viewer, int sight, Map<Hex, Tile> tiles, List<Hex> missing) {
        for (int r = -sight; r <= sight; r++) {
            for (int q = -sight - Math.min(r, 0); q <= sight - Math.max(r, 0); q++) {
                Hex hex = new Hex(viewer.q() + q, viewer.r() + r);
                if (!tiles.containsKey(hex)) {
                    missing.add(hex);
                }
            }
        }
    }

    private boolean canBeCollected(Food pile) {
        return pile.amount() > 0 && !anthills.contains(pile.position()) && !home().contains(pile.position());
    }

    private static <T extends Located> Map<Hex, T> byPosition(List<T> things) {
        Map<Hex, T> map = new HexMap<>();
        things.forEach(thing -> map.put(thing.position(), thing));
        return map;
    }

    /**
     * <b>For the SDK's own use</b>; a bot reads {@link #events()}. It stores the orders for the latest turn, so that
     * the next update can detect which ants were blocked.
     */
    public void noteOrders(MoveRequest sent) {
        orders = sent;
    }

    /**
     * <b>For the SDK's own use</b>; a bot reads {@link #turn()}. It counts the calls of {@link #update}, so that a
     * cache can tell whether it has missed one.
     */
    public int updates() {
        return updates;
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

    /** Returns the main hex of the team's anthill. An ant that stands on it prevents births of its kind. */
    public Hex spot() {
        return arena.spot();
    }

    /** Returns the hexes of the team's anthill, the {@link #spot()} among them. */
    public List<Hex> home() {
        return arena.home();
    }

    /** Returns the team's living ants. */
    public List<Ant> ants() {
        return ants;
    }

    /** Returns what happened to the team's ants since the previous reply. */
    public List<AntEvent> events() {
        return events;
    }

    /**
     * Returns the bot's own state of this type for an ant, and creates it on first use. It is removed when the ant
     * dies.
     *
     * @param initial typically the constructor of a small mutable class
     */
    public <T> T stateOf(Ant ant, Class<T> type, Supplier<? extends T> initial) {
        return type.cast(states.computeIfAbsent(ant.id(), id -> new ConcurrentHashMap<>())
                .computeIfAbsent(type, key -> initial.get()));
    }

    /**
     * Returns all ground that the team has seen, and when it saw it. This is not a copy: read it, but do not update it.
     */
    public MapMemory<Hex, Tile> terrain() {
        return terrain;
    }

    /** Returns the ground of a hex; empty if it was never seen or is off the map. */
    public Optional<Tile> tileAt(Hex hex) {
        return terrain.get(hex);
    }

    /**
     * Returns the movement points for entering a hex: those of plain ground if it was never seen, and
     * {@link CostMap#IMPASSABLE} for rock, another team's anthill, and what is off the map.
     */
    public int pointsToEnter(Hex hex) {
        Tile tile = terrain.get(hex).orElse(null);
        if (tile == null) {
            return terrain.offMap().contains(hex) || edge.isSurelyOutside(hex) ? CostMap.IMPASSABLE : rules.plainCost();
        }
        return tile.isPassable() && !anthills.contains(hex)
                ? Math.max(1, Math.min(tile.cost(), Short.MAX_VALUE))
                : CostMap.IMPASSABLE;
    }

    /**
     * Returns the movement points of the cheapest walk from a hex to the team's anthill, over ground that has been
     * seen; empty if there is none. It ignores acid and ants. It is a table look-up, so a bot can call it for every
     * pile.
     */
    public OptionalInt pointsToHome(Hex hex) {
        return homeDistances.points(hex);
    }

    /** Returns what is known of the map's edge. It follows later updates. */
    public MapEdge edge() {
        return edge;
    }

    /** Returns the never-seen hexes next to known, passable ground, except those that are certainly off the map. */
    public Set<Hex> frontier() {
        Set<Hex> known = frontier;
        if (known == null) {
            HexSet hexes = HexSet.copyOf(terrain.frontier());
            hexes.removeIf(edge::isSurelyOutside);
            known = Collections.unmodifiableSet(hexes);
            frontier = known;
        }
        return known;
    }

    /** Returns the piles that are in sight or remembered, in reading order, without the nectar on anthills. */
    public List<Food> food() {
        return food.list();
    }

    /** Returns the food that was on a hex when it was last in sight, nectar included. */
    public Optional<Food> foodAt(Hex hex) {
        return piles.get(hex);
    }

    /** Counts the turns since the food on a hex was last in sight: 0 if it is now, and empty if none is known there. */
    public OptionalInt foodAge(Hex hex) {
        return piles.lastSeen(hex).stream().mapToInt(seen -> seen.ageAt(turn())).findFirst();
    }

    /** Returns the living enemies in sight. */
    public List<Enemy> enemies() {
        return enemies;
    }

    /** Returns where each living enemy was last seen within the past ten turns, oldest first. */
    public List<Seen<Enemy>> enemySightings() {
        return sightings.sightings();
    }

    /** Returns the hexes on which a sighted enemy can be by now. */
    public Set<Hex> possibleHexes(Seen<Enemy> sighting) {
        return sightings.possibleCells(
                sighting, hex -> anthills.contains(hex) || pointsToEnter(hex) != CostMap.IMPASSABLE);
    }

    /** Returns the other teams' anthills of which any hex was seen. */
    public List<Anthill> enemyAnthills() {
        return anthills.list();
    }

    /**
     * Returns the hexes that enemy anthills attack. While an anthill's main hex is unknown, this includes every hex
     * that it might attack.
     */
    public Set<Hex> anthillZones() {
        return anthills.zones();
    }

    /**
     * Returns the most damage, without bonuses, that an ant can take on the next turn if it ends this turn on the hex.
     * It counts anthills, and every enemy in sight that can get next to the hex. It does not count this turn's attacks,
     * which happen before any ant moves and cannot be avoided.
     */
    public int threatAt(Hex hex) {
        HexIntMap known = threats;
        if (known == null) {
            known = ThreatMap.of(this);
            threats = known;
        }
        return known.getOrDefault(hex, 0);
    }
}
