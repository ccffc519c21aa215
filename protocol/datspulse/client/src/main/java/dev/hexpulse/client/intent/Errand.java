package dev.hexpulse.client.intent;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.Route;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.AntStats;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An intent while it is being planned. */
final class Errand {
    final Intent intent;
    final Ant ant;
    final AntStats stats;
    /** Why each choice before the chosen one is not possible. */
    final List<String> obstacles = new ArrayList<>();

    @Nullable
    Choice chosen;

    @Nullable
    Goal<Hex> goal;
    /** Set instead of a goal for an ant that holds, when it is empty, or walks a given path. */
    @Nullable
    List<Hex> fixedPath;

    /** Last turn's route, if it is worth going on with. */
    @Nullable
    Route<Hex> journey;

    boolean bravesAnthills;
    boolean shunsAcid;
    boolean escapesAcid;
    /** In a crowd at the anthill, it is its turn to deliver. */
    boolean isCalledIn;
    /** It waits for its turn at the anthill, or for a post to come free. */
    boolean queues;
    /** It spent the last turn where it wanted to be. */
    boolean rested;
    /** Its path was replaced by one that gets it, or a teammate, off acid or the spot. */
    boolean isEvacuated;

    Errand(Intent intent, AntStats stats) {
        this.intent = intent;
        this.ant = intent.ant;
        this.stats = stats;
        bravesAnthills = intent.bravesAnthills;
    }

    Hex position() {
        return ant.position();
    }

    Hex endOf(List<Hex> path) {
        return path.isEmpty() ? position() : path.get(path.size() - 1);
    }

    boolean startsWith(Class<? extends Choice> choice) {
        return !intent.choices.isEmpty() && choice.isInstance(intent.choices.get(0));
    }

    /** An ant whose first choice is to hold keeps its hex. One that holds for want of anything better does not. */
    boolean canBeMovedAside() {
        return fixedPath == null || (fixedPath.isEmpty() && chosen instanceof Choice.Hold && !obstacles.isEmpty());
    }

    int roomFor(int foodKind) {
        return ant.isLoaded() && ant.load().kindCode() != foodKind
                ? 0
                : Math.max(0, stats.capacity() - ant.load().amount());
    }
}
