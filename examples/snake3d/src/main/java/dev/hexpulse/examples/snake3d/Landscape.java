package dev.hexpulse.examples.snake3d;

import static java.util.stream.Collectors.toCollection;

import dev.hexpulse.pathfinding.Grid;
import dev.hexpulse.pathfinding.Grids;
import dev.hexpulse.pathfinding.Voxel;
import dev.hexpulse.records.SavedFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** A map before the first tick. */
record Landscape(Voxel size, Set<Voxel> fences, List<Voxel> food) {
    private static final Voxel REAL_SIZE = new Voxel(180, 180, 60);
    private static final int BLOCKS = 250;
    private static final int LONGEST_SIDE = 7;

    static Landscape generate(Random dice) {
        Set<Voxel> fences = new LinkedHashSet<>();
        for (int block = 0; block < BLOCKS; block++) {
            Voxel corner = anywhere(REAL_SIZE.minus(new Voxel(LONGEST_SIDE, LONGEST_SIDE, LONGEST_SIDE)), dice);
            Voxel sides = anywhere(new Voxel(LONGEST_SIDE, LONGEST_SIDE, LONGEST_SIDE), dice);
            Grids.voxels(sides.x() + 1, sides.y() + 1, sides.z() + 1)
                    .cells()
                    .forEach(cell -> fences.add(corner.plus(cell)));
        }
        return new Landscape(REAL_SIZE, fences, List.of());
    }

    /** Takes the size, fences and food of a saved reply. What that did not see is open space. */
    static Landscape read(Path file) throws IOException {
        State state = Wire.JSON.readEdited(SavedFiles.objectWith("mapSize", file), State.class, file.toString());
        Grid<Voxel> grid = Grids.voxels(
                state.mapSize().x(), state.mapSize().y(), state.mapSize().z());
        Set<Voxel> fences = state.fences().stream().filter(grid::contains).collect(toCollection(LinkedHashSet::new));
        if (grid.size() - fences.size() < 100) {
            throw new IOException(file + " has fewer than the 100 open cells that the snakes need");
        }
        return new Landscape(
                state.mapSize(),
                fences,
                state.food().stream()
                        .map(State.Food::position)
                        .filter(cell -> grid.contains(cell) && !fences.contains(cell))
                        .toList());
    }

    static Voxel anywhere(Voxel size, Random dice) {
        return new Voxel(dice.nextInt(size.x()), dice.nextInt(size.y()), dice.nextInt(size.z()));
    }
}
