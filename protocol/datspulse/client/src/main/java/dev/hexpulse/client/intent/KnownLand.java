package dev.hexpulse.client.intent;

import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.HexShape;
import dev.hexpulse.pathfinding.GrowingGrid;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;

/** Grows the grid: what has been seen, a rim around that, and lanes through the unknown to where ants are sent. */
final class KnownLand {
    private static final int LONGEST_LANE = 1_000;

    private final World world;
    private final GrowingGrid<Hex> grid;
    private final Consumer<Hex> changed;
    private int updatesSeen;
    private OptionalInt radius = OptionalInt.empty();
    private Set<Hex> zones = Set.of();

    /** Reports each hex that it adds, or whose ground is now known better. */
    KnownLand(World world, GrowingGrid<Hex> grid, Consumer<Hex> changed) {
        this.world = world;
        this.grid = grid;
        this.changed = changed;
    }

    void catchUp() {
        boolean missedOne = world.updates() > updatesSeen + 1;
        updatesSeen = world.updates();
        for (Hex hex : missedOne ? world.terrain().cells() : world.terrain().changed()) {
            grid.add(hex);
            changed.accept(hex);
            hex.neighbors().forEach(this::add);
        }
        if (missedOne || !radius.equals(world.edge().radius())) {
            radius = world.edge().radius();
            grid.cells().forEach(changed);
        }
        if (!zones.equals(world.anthillZones())) {
            world.anthillZones().forEach(this::add);
        }
        zones = world.anthillZones();
        world.ants().forEach(ant -> add(ant.position()));
    }

    void add(Hex hex) {
        if (grid.add(hex)) {
            changed.accept(hex);
        }
    }

    /** Lets routes cross the unknown between two places, three hexes wide. */
    void addLane(Hex from, Hex to) {
        HexShape.line(from, to).stream()
                .limit(LONGEST_LANE)
                .forEach(hex -> hex.disc(1).forEach(this::add));
    }
}
