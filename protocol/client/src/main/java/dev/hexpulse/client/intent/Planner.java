package dev.hexpulse.client.intent;

import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.pathfinding.Blockers;
import dev.hexpulse.pathfinding.Blocking;
import dev.hexpulse.pathfinding.CostMap;
import dev.hexpulse.pathfinding.Grids;
import dev.hexpulse.pathfinding.GrowingGrid;
import dev.hexpulse.pathfinding.Pathfinder;
import dev.hexpulse.pathfinding.Route;
import dev.hexpulse.protocol.AntKind;
import dev.hexpulse.protocol.Move;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.Tile;
import dev.hexpulse.protocol.TileKind;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Plans each turn's intents into paths that the server accepts. Keep one for a whole round, and call it every turn. */
public final class Planner {
    private final World world;
    private final GrowingGrid<Hex> grid = Grids.growingHexes();
    private final CostMap<Hex> costs;

    /** Plans over what this world knows, now and later. */
    public Planner(World world) {
        this.world = world;
        costs = CostMap.of(grid, this::costOfEntering);
    }

    /** Returns one order for each ant that has a possible choice and can take a step towards it. */
    public MoveRequest plan(Intents intents) {
        world.terrain().frontier().forEach(grid::add);
        for (Hex hex : world.terrain().changed()) {
            grid.add(hex);
            costs.set(hex, costOfEntering(hex));
        }
        Map<AntKind, Blockers<Hex>> blockers = new EnumMap<>(AntKind.class);
        for (AntKind kind : AntKind.values()) {
            Blockers<Hex> inTheWay = Blockers.on(grid);
            Stream.concat(
                            world.arena().enemies().stream(),
                            world.ants().stream().filter(ant -> ant.kind() == kind))
                    .filter(unit -> unit.isAlive())
                    .forEach(unit -> inTheWay.add(unit.position(), Blocking.NO_PASS));
            blockers.put(kind, inTheWay);
        }
        List<Move> moves = new ArrayList<>();
        for (Intent intent : intents.all()) {
            List<Hex> path = pathFor(
                    intent, Objects.requireNonNull(blockers.get(intent.ant().kind())));
            if (!path.isEmpty()) {
                moves.add(Move.of(intent.ant().id(), path));
            }
        }
        return MoveRequest.of(moves);
    }

    private List<Hex> pathFor(Intent intent, Blockers<Hex> blockers) {
        Pathfinder<Hex> pathfinder = Pathfinder.on(costs).avoiding(blockers);
        List<Hex> steps = intent.choices().stream()
                .flatMap(goal -> pathfinder.find(intent.ant().position(), goal).route().stream())
                .findFirst()
                .map(Route::steps)
                .orElse(List.of());
        int points = world.rules().stats(intent.ant().kind()).movementPoints();
        int length = 0;
        for (int step = 0; step < steps.size() && costs.get(steps.get(step)) <= points; step++) {
            if (steps.get(step).distanceTo(Hex.ORIGIN) > world.minMapRadius()) {
                break; // One hex off the map would have the whole order dropped.
            }
            points -= costs.get(steps.get(step));
            length = blockers.canStop(steps.get(step)) ? step + 1 : length;
        }
        // Ants move in any order, so none may end where another walks, or walk where another ends.
        for (int step = 0; step < length; step++) {
            blockers.add(steps.get(step), step == length - 1 ? Blocking.NO_PASS : Blocking.NO_STOP);
        }
        return steps.subList(0, length);
    }

    private int costOfEntering(Hex hex) {
        if (world.terrain().offMap().contains(hex)) {
            return CostMap.IMPASSABLE;
        }
        Optional<Tile> tile = world.terrain().get(hex);
        if (tile.isEmpty()) {
            return world.rules().dirtCost();
        }
        boolean foreign =
                tile.get().kind() == TileKind.ANTHILL && !world.arena().home().contains(hex);
        return foreign || !tile.get().isPassable()
                ? CostMap.IMPASSABLE
                : Math.max(1, tile.get().cost());
    }
}
