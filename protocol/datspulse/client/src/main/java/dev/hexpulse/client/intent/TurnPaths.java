package dev.hexpulse.client.intent;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.pathfinding.squad.SquadPlan;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The paths of all ants for one turn, while the planner shortens them for safety. A shortened path may end on a hex
 * that other ants planned to cross, so this class then shortens their paths too.
 */
final class TurnPaths {
    private final PathSafety safety;
    private final List<AntDecision> decisions;
    private final Map<AntTask, List<Hex>> paths = new HashMap<>();

    /** The ants whose path was replaced by one that gets them, or a teammate, off acid or the spot. */
    private final Set<AntTask> evacuated = new HashSet<>();

    private final Deque<AntDecision> shortened = new ArrayDeque<>();

    /** Starts with the safe part of each planned path. */
    TurnPaths(PathSafety safety, List<AntDecision> decisions, SquadPlan<Hex> moves) {
        this.safety = safety;
        this.decisions = decisions;
        for (AntDecision decision : decisions) {
            List<Hex> fixed = decision.fixedPath();
            paths.put(
                    decision.task(),
                    fixed != null ? fixed : moves.path(decision.ant().id()));
            limit(decision, Integer.MAX_VALUE);
        }
        propagate();
    }

    List<Hex> of(AntDecision decision) {
        return paths.getOrDefault(decision.task(), List.of());
    }

    Hex endOf(AntDecision decision) {
        return decision.task().endOf(of(decision));
    }

    boolean isEvacuated(AntDecision decision) {
        return evacuated.contains(decision.task());
    }

    boolean isFixed(AntDecision decision) {
        return decision.fixedPath() != null || isEvacuated(decision);
    }

    /** Lists the other ants that can block this one. */
    List<AntDecision> teammatesOf(AntDecision decision) {
        List<AntDecision> teammates = new ArrayList<>();
        for (AntDecision other : decisions) {
            if (other.ant().kindCode() == decision.ant().kindCode()
                    && !other.task().equals(decision.task())) {
                teammates.add(other);
            }
        }
        return teammates;
    }

    void shorten(AntDecision decision, int steps) {
        limit(decision, steps);
        propagate();
    }

    /** Gives an ant another path, and shortens those that would cross its end or end on it. */
    void evacuate(AntDecision decision, List<Hex> path) {
        evacuated.add(decision.task());
        paths.put(decision.task(), path);
        shortened.add(decision);
        for (AntDecision other : teammatesOf(decision)) {
            if (path.contains(endOf(other))) {
                limit(other, Integer.MAX_VALUE);
            }
        }
        propagate();
    }

    private void propagate() {
        while (!shortened.isEmpty()) {
            AntDecision decision = shortened.remove();
            for (AntDecision other : of(decision).isEmpty() ? List.<AntDecision>of() : teammatesOf(decision)) {
                int meets = of(other).indexOf(endOf(decision));
                if (meets >= 0) {
                    limit(other, meets);
                }
            }
        }
    }

    private void limit(AntDecision decision, int steps) {
        List<Hex> path = of(decision);
        int length = path.isEmpty() || isFixed(decision)
                ? path.size()
                : safety.safeLength(decision.task(), path.subList(0, Math.min(steps, path.size())));
        if (length < path.size()) {
            paths.put(decision.task(), path.subList(0, length));
            shortened.add(decision);
        }
    }
}
