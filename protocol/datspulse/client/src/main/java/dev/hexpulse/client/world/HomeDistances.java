package dev.hexpulse.client.world;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.pathfinding.CostMap;
import dev.hexpulse.pathfinding.DistanceField;
import dev.hexpulse.pathfinding.Grids;
import dev.hexpulse.pathfinding.GrowingGrid;
import dev.hexpulse.pathfinding.Pathfinder;
import java.util.Collection;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The distance home from every known hex. The field is built on first use, and then updated incrementally. */
final class HomeDistances {
    private final World world;
    private final GrowingGrid<Hex> grid = Grids.growingHexes();
    private final CostMap<Hex> points;
    private @Nullable DistanceField<Hex> field;

    HomeDistances(World world) {
        this.world = world;
        points = CostMap.of(grid, world::pointsToEnter);
    }

    synchronized void note(Collection<Hex> changed) {
        if (field != null) {
            changed.forEach(this::add);
        }
    }

    private void add(Hex hex) {
        if (world.tileAt(hex).isPresent()) {
            grid.add(hex);
            points.set(hex, world.pointsToEnter(hex));
        }
    }

    synchronized OptionalInt points(Hex hex) {
        if (world.home().isEmpty()) {
            return OptionalInt.empty();
        }
        if (field == null) {
            world.terrain().cells().forEach(this::add);
            field = Pathfinder.on(points).fieldTo(world.home());
        }
        return field.cost(hex);
    }
}
