package dev.hexpulse.examples.snake3d;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.hexpulse.pathfinding.Grid;
import dev.hexpulse.pathfinding.Voxel;
import java.util.List;
import java.util.Optional;

/** The reply to every move: what the team sees on one tick. */
record State(
        Voxel mapSize,
        String name,
        int points,
        List<Voxel> fences,
        List<Snake> snakes,
        List<Enemy> enemies,
        List<Food> food,
        Optional<SpecialFood> specialFood,
        int turn,
        int reviveTimeoutSec,
        int tickRemainMs,
        List<String> errors) {
    State {
        double cells = (double) mapSize.x() * mapSize.y() * mapSize.z();
        if (Math.min(mapSize.x(), Math.min(mapSize.y(), mapSize.z())) < 1 || cells > Grid.MAX_CELLS) {
            throw new IllegalArgumentException("mapSize must be positive, and within the limit of 16,777,216 cells");
        }
        if (turn < 0) {
            throw new IllegalArgumentException("turn cannot be negative");
        }
    }

    enum Status {
        @JsonProperty("alive")
        ALIVE,
        @JsonProperty("dead")
        DEAD
    }

    /** One of the team's own snakes. The geometry starts with the head, and is empty while the snake is dead. */
    record Snake(
            String id,
            Voxel direction,
            Voxel oldDirection,
            List<Voxel> geometry,
            int deathCount,
            Status status,
            Optional<Integer> reviveRemainMs) {
        boolean isAlive() {
            return status == Status.ALIVE && !geometry.isEmpty();
        }

        Voxel head() {
            return geometry.get(0);
        }

        /** A snake that is longer than one cell cannot reverse. */
        List<Voxel> allowedDirections() {
            return Orders.DIRECTIONS.stream()
                    .filter(step ->
                            geometry.size() == 1 || !step.plus(oldDirection).equals(SnakeState.STILL))
                    .toList();
        }
    }

    record Enemy(List<Voxel> geometry, Status status, int kills) {}

    /** Suspicious food may show 0 instead of its real points. The type was 0 in every captured reply. */
    record Food(@JsonProperty("c") Voxel position, int points, Optional<Integer> type) {}

    record SpecialFood(List<Voxel> golden, List<Voxel> suspicious) {}
}
