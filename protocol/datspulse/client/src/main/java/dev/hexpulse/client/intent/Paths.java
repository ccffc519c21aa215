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
 * The paths of one turn while they are made safe. A shortened one ends where others may have meant to pass, so those
 * are shortened in turn.
 */
final class Paths {
    private final Safety safety;
    private final List<Decision> decisions;
    private final Map<Errand, List<Hex>> paths = new HashMap<>();

    /** The ants whose path was replaced by one that gets them, or a teammate, off acid or the spot. */
    private final Set<Errand> evacuated = new HashSet<>();

    private final Deque<Decision> shortened = new ArrayDeque<>();

    /** Starts with the safe part of each planned path. */
    Paths(Safety safety, List<Decision> decisions, SquadPlan<Hex> moves) {
        this.safety = safety;
        this.decisions = decisions;
        for (Decision decision : decisions) {
            List<Hex> fixed = decision.fixedPath();
            paths.put(
                    decision.errand(),
                    fixed != null ? fixed : moves.path(decision.ant().id()));
            limit(decision, Integer.MAX_VALUE);
        }
        cascade();
    }

    List<Hex> of(Decision decision) {
        return paths.getOrDefault(decision.errand(), List.of());
    }

    Hex endOf(Decision decision) {
        return decision.errand().endOf(of(decision));
    }

    boolean isEvacuated(Decision decision) {
        return evacuated.contains(decision.errand());
    }

    boolean isFixed(Decision decision) {
        return decision.fixedPath() != null || isEvacuated(decision);
    }

    /** Lists the other ants that can block this one. */
    List<Decision> teammatesOf(Decision decision) {
        List<Decision> teammates = new ArrayList<>();
        for (Decision other : decisions) {
            if (other.ant().kindCode() == decision.ant().kindCode()
                    && !other.errand().equals(decision.errand())) {
                teammates.add(other);
            }
        }
        return teammates;
    }

    void shorten(Decision decision, int steps) {
        limit(decision, steps);
        cascade();
    }

    /** Gives an ant another path, and shortens those that would cross its end or end on it. */
    void evacuate(Decision decision, List<Hex> path) {
        evacuated.add(decision.errand());
        paths.put(decision.errand(), path);
        shortened.add(decision);
        for (Decision other : teammatesOf(decision)) {
            if (path.contains(endOf(other))) {
                limit(other, Integer.MAX_VALUE);
            }
        }
        cascade();
    }

    private void cascade() {
        while (!shortened.isEmpty()) {
            Decision decision = shortened.remove();
            for (Decision other : of(decision).isEmpty() ? List.<Decision>of() : teammatesOf(decision)) {
                int meets = of(other).indexOf(endOf(decision));
                if (meets >= 0) {
                    limit(other, meets);
                }
            }
        }
    }

    private void limit(Decision decision, int steps) {
        List<Hex> path = of(decision);
        int length = path.isEmpty() || isFixed(decision)
                ? path.size()
                : safety.safeLength(decision.errand(), path.subList(0, Math.min(steps, path.size())));
        if (length < path.size()) {
            paths.put(decision.errand(), path.subList(0, length));
            shortened.add(decision);
        }
    }
}
