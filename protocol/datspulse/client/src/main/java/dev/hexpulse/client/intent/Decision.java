package dev.hexpulse.client.intent;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.protocol.Ant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an ant is going to do about its intent.
 *
 * @param chosen null if no choice is possible
 * @param obstacles why each choice before the chosen one is not possible
 * @param fixedPath set instead of a goal for an ant that holds, when it is empty, or walks a given path
 */
record Decision(
        Errand errand,
        @Nullable Choice chosen,
        List<String> obstacles,
        @Nullable Goal<Hex> goal,
        @Nullable List<Hex> fixedPath,
        Queue queue) {
    /** Where an ant stands in a line for the anthill or for a post. */
    enum Queue {
        NONE,
        WAITS,
        /** It is its turn to deliver. */
        CALLED_IN
    }

    Decision toward(Goal<Hex> other) {
        return new Decision(errand, chosen, obstacles, other, null, queue);
    }

    Decision in(Queue place) {
        return new Decision(errand, chosen, obstacles, goal, fixedPath, place);
    }

    Ant ant() {
        return errand.ant;
    }

    Hex position() {
        return errand.position();
    }

    boolean queues() {
        return queue == Queue.WAITS;
    }

    /** An ant whose first choice is to hold keeps its hex. One that holds for want of anything better does not. */
    boolean holdsForWantOfBetter() {
        return chosen instanceof Choice.Hold && !obstacles.isEmpty();
    }

    /** Returns the list with some decisions replaced by later ones for the same errands. */
    static List<Decision> revise(List<Decision> all, List<Decision> later) {
        Map<Errand, Decision> byErrand = new HashMap<>();
        later.forEach(decision -> byErrand.put(decision.errand, decision));
        List<Decision> revised = new ArrayList<>(all);
        revised.replaceAll(decision -> byErrand.getOrDefault(decision.errand, decision));
        return revised;
    }
}
