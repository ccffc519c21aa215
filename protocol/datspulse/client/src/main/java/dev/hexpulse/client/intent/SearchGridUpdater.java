package dev.hexpulse.client.intent;

import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.HexShape;
import dev.hexpulse.pathfinding.GrowingGrid;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Adds hexes to the search grid: those that the team has seen, their neighbours, and corridors through unseen ground to
 * the places where ants are sent.
 */
final class SearchGridUpdater {
    private static final int LONGEST_CORRIDOR = 1_000;

    private final World world;
    private final GrowingGrid<Hex> grid;
    private final Consumer<Hex> changed;
    private int updatesSeen;
    private OptionalInt radius = OptionalInt.empty();
    private Set<Hex> zones = Set.of();

    /** Calls {@code changed} for each hex that it adds, and for each hex whose ground is now known better. */
    SearchGridUpdater(World world, GrowingGrid<Hex> grid, Consumer<Hex> changed) {
        this.world = world;
        this.grid = grid;
        this.changed = changed;
    }

    void update() {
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

    /** Adds a straight corridor, three hexes wide, so that routes can cross the unseen ground between two places. */
    void addCorridor(Hex from, Hex to) {
        HexShape.line(from, to).stream()
                .limit(LONGEST_CORRIDOR)
                .forEach(hex -> hex.disc(1).forEach(this::add));
    }
}
