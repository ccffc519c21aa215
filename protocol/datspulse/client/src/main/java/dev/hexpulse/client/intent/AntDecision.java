package dev.hexpulse.client.intent;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.protocol.Ant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The choice that was selected from an ant's intent, with the goal or the fixed path that carries it out.
 *
 * @param chosen null if no choice is possible
 * @param failureReasons why each choice before the chosen one is not possible
 * @param fixedPath set instead of a goal if the ant walks a given path; an empty list if the ant holds its position
 */
record AntDecision(
        AntTask task,
        @Nullable IntentChoice chosen,
        List<String> failureReasons,
        @Nullable Goal<Hex> goal,
        @Nullable List<Hex> fixedPath,
        Queue queue) {
    /** Whether an ant is in the queue for the anthill or for a post. */
    enum Queue {
        NONE,
        WAITS,
        /** It is its turn to deliver. */
        DELIVERS_NOW
    }

    AntDecision toward(Goal<Hex> other) {
        return new AntDecision(task, chosen, failureReasons, other, null, queue);
    }

    AntDecision in(Queue place) {
        return new AntDecision(task, chosen, failureReasons, goal, fixedPath, place);
    }

    Ant ant() {
        return task.ant;
    }

    Hex position() {
        return task.position();
    }

    boolean queues() {
        return queue == Queue.WAITS;
    }

    /**
     * Tells whether the ant holds only because its earlier choices failed. Such an ant may be moved aside, unlike one
     * whose first choice is to hold.
     */
    boolean holdsAsFallback() {
        return chosen instanceof IntentChoice.Hold && !failureReasons.isEmpty();
    }

    /** Groups the matching decisions by kind of ant, in the order of the kinds' codes. The lists can be modified. */
    static Collection<List<AntDecision>> groupByKind(List<AntDecision> decisions, Predicate<AntDecision> filter) {
        Map<Integer, List<AntDecision>> byKind = decisions.stream()
                .filter(filter)
                .collect(Collectors.groupingBy(
                        decision -> decision.ant().kindCode(), TreeMap::new, Collectors.toCollection(ArrayList::new)));
        return byKind.values();
    }

    /** Returns a copy of {@code all} in which each decision of {@code later} replaces the one for the same ant. */
    static List<AntDecision> withReplacements(List<AntDecision> all, List<AntDecision> later) {
        Map<AntTask, AntDecision> byTask = new HashMap<>();
        later.forEach(decision -> byTask.put(decision.task, decision));
        List<AntDecision> revised = new ArrayList<>(all);
        revised.replaceAll(decision -> byTask.getOrDefault(decision.task, decision));
        return revised;
    }
}
