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
record InitialMap(Voxel size, Set<Voxel> fences, List<Voxel> food) {
    private static final Voxel REAL_SIZE = new Voxel(180, 180, 60);
    private static final int BLOCKS = 250;
    private static final int LONGEST_SIDE = 7;

    static InitialMap generate(Random random) {
        Set<Voxel> fences = new LinkedHashSet<>();
        for (int block = 0; block < BLOCKS; block++) {
            Voxel corner = randomCell(REAL_SIZE.minus(new Voxel(LONGEST_SIDE, LONGEST_SIDE, LONGEST_SIDE)), random);
            Voxel sides = randomCell(new Voxel(LONGEST_SIDE, LONGEST_SIDE, LONGEST_SIDE), random);
            Grids.voxels(sides.x() + 1, sides.y() + 1, sides.z() + 1)
                    .cells()
                    .forEach(cell -> fences.add(corner.plus(cell)));
        }
        return new InitialMap(REAL_SIZE, fences, List.of());
    }

    /** Reads the size, fences and food from a saved reply. Cells that were out of sight in that reply are empty. */
    static InitialMap read(Path file) throws IOException {
        State state = Protocol.JSON.readEdited(SavedFiles.objectWith("mapSize", file), State.class, file.toString());
        Grid<Voxel> grid = Grids.voxels(
                state.mapSize().x(), state.mapSize().y(), state.mapSize().z());
        Set<Voxel> fences = state.fences().stream().filter(grid::contains).collect(toCollection(LinkedHashSet::new));
        if (grid.size() - fences.size() < 100) {
            throw new IOException(file + " has fewer than the 100 open cells that the snakes need");
        }
        return new InitialMap(
                state.mapSize(),
                fences,
                state.food().stream()
                        .map(State.Food::position)
                        .filter(cell -> grid.contains(cell) && !fences.contains(cell))
                        .toList());
    }

    static Voxel randomCell(Voxel size, Random random) {
        return new Voxel(random.nextInt(size.x()), random.nextInt(size.y()), random.nextInt(size.z()));
    }
}
