package dev.hexpulse.examples.datspulse;

import dev.hexpulse.client.Bot;
import dev.hexpulse.client.Turn;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexSet;
import dev.hexpulse.hexgrid.memory.MapMemory;
import dev.hexpulse.hexgrid.memory.ThingMemory;
import dev.hexpulse.pathfinding.Blockers;
import dev.hexpulse.pathfinding.Blocking;
import dev.hexpulse.pathfinding.CostLayer;
import dev.hexpulse.pathfinding.CostMap;
import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.Grids;
import dev.hexpulse.pathfinding.GrowingGrid;
import dev.hexpulse.pathfinding.Pathfinder;
import dev.hexpulse.pathfinding.squad.Member;
import dev.hexpulse.pathfinding.squad.SquadPlan;
import dev.hexpulse.pathfinding.squad.SquadPlanner;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.Enemy;
import dev.hexpulse.protocol.Food;
import dev.hexpulse.protocol.Move;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.Tile;
import dev.hexpulse.protocol.TileKind;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A forager that uses neither intents nor the SDK's {@code World}: it reads a reply and returns orders. It shows the
 * libraries below the other bots, and how to use them in your own game.
 */
public final class Barebones implements Bot {
    /** Acid costs health, not movement points, so it is a separate penalty on top of the ground's cost. */
    private static final int ACID_PENALTY = 6;

    private final MapMemory<Hex, Tile> terrain = MapMemory.ofHexes(Tile::isPassable);
    private final ThingMemory<Hex, Food> food = ThingMemory.ofHexes();
    private final GrowingGrid<Hex> grid = Grids.growingHexes();
    private final CostMap<Hex> ground = CostMap.of(grid, hex -> CostMap.IMPASSABLE);
    private final CostLayer<Hex> acid = CostLayer.on(grid);
    private final Blockers<Hex> blockers = Blockers.on(grid);
    private final SquadPlanner<Hex> squad =
            SquadPlanner.on(Pathfinder.on(ground.plus(acid)).avoiding(blockers));

    @Override
    public void play(Turn turn) {
        decide(turn.arena(), turn.rules()).moves().forEach(turn::order);
    }

    /** Answers one reply. With a {@code DatsPulseClient} around it, this is a whole bot. */
    MoveRequest decide(Arena arena, Rules rules) {
        List<Ant> ants = arena.ants().stream().filter(Ant::isAlive).toList();
        remember(arena, ants, rules);
        Set<Hex> open = new HexSet();
        food.asMap().keySet().stream()
                .filter(hex -> ground.get(hex) != CostMap.IMPASSABLE)
                .forEach(open::add);
        open.removeAll(arena.home());
        // Routes use only seen ground, so no order can leave the map. An ant explores by walking to the border of it.
        Set<Hex> border = new HexSet();
        terrain.frontier().forEach(unseen -> border.addAll(unseen.neighbors()));
        Goal<Hex> piles = Goal.anyOf(open);
        Goal<Hex> unknown = Goal.matching(border::contains);
        Goal<Hex> home = Goal.anyOf(arena.home().stream().sorted().toList());

        SquadPlan<Hex> plan = squad.plan(ants.stream()
                .map(ant -> {
                    Member<Hex> member = Member.of(
                                    ant.id(),
                                    ant.position(),
                                    rules.stats(ant.kind()).movementPoints())
                            .withStackingClass(ant.kindCode());
                    return ant.isLoaded()
                            ? member.withGoal(home)
                            : member.withGoal(piles).withGoal(unknown);
                })
                .toList());
        return MoveRequest.of(
                ants.stream().map(ant -> Move.of(ant.id(), plan.path(ant.id()))).toList());
    }

    private void remember(Arena arena, List<Ant> ants, Rules rules) {
        Map<Hex, Tile> tiles =
                arena.tiles().stream().collect(Collectors.toMap(Tile::position, tile -> tile, (one, same) -> one));
        // A hex that is in sight and missing from the reply is off the map.
        List<Hex> inSight = ants.stream()
                .flatMap(ant -> ant.position().disc(rules.stats(ant.kind()).sight()).stream())
                .toList();
        terrain.update(arena.turn(), inSight, tiles);
        food.update(
                arena.turn(),
                tiles.keySet(),
                arena.food().stream().collect(Collectors.toMap(Food::position, pile -> pile, (one, same) -> one)));
        for (Hex hex : terrain.changed()) {
            terrain.get(hex).ifPresent(tile -> {
                boolean foreign =
                        tile.kind() == TileKind.ANTHILL && !arena.home().contains(hex);
                grid.add(hex);
                ground.set(hex, tile.isPassable() && !foreign ? tile.cost() : CostMap.IMPASSABLE);
                acid.set(hex, tile.kind() == TileKind.ACID ? ACID_PENALTY : 0);
            });
        }
        blockers.clear();
        blockers.add(arena.spot(), Blocking.NO_STOP);
        arena.enemies().stream()
                .filter(Enemy::isAlive)
                .forEach(enemy -> blockers.add(enemy.position(), Blocking.NO_PASS));
    }
}
