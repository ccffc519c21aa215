package dev.hexpulse.examples.snake3d;

import dev.hexpulse.pathfinding.Voxel;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** One snake as the referee keeps it. Its cells start with the head, and there are none while it is dead. */
final class SnakeState {
    static final Voxel STILL = new Voxel(0, 0, 0);

    final int team;
    final String id;
    final Deque<Voxel> cells = new ArrayDeque<>();
    Voxel direction = STILL;
    Voxel oldDirection = STILL;
    /** The position of its head, or where it crashed. A dead snake still sees from there. */
    Voxel viewpoint = STILL;

    int deaths;
    int kills;
    int revivesOn;

    SnakeState(int team, int number) {
        this.team = team;
        id = String.format(Locale.ROOT, "%040x", number);
    }

    boolean isAlive() {
        return !cells.isEmpty();
    }

    State.Snake asOwn() {
        return new State.Snake(
                id,
                direction,
                oldDirection,
                List.copyOf(cells),
                deaths,
                isAlive() ? State.Status.ALIVE : State.Status.DEAD,
                Optional.of(0));
    }

    State.Enemy asEnemy() {
        return new State.Enemy(List.copyOf(cells), State.Status.ALIVE, kills);
    }
}
