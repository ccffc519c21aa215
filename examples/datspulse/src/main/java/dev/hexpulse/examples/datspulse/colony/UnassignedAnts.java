package dev.hexpulse.examples.datspulse.colony;

import dev.hexpulse.client.Turn;
import dev.hexpulse.client.intent.Intent;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.AntKind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The ants that no role has taken yet on this turn. */
final class UnassignedAnts {
    private final Turn turn;
    private final Map<String, Ant> free;

    UnassignedAnts(Turn turn) {
        this.turn = turn;
        free = byId(turn);
    }

    static Map<String, Ant> byId(Turn turn) {
        Map<String, Ant> ants = new LinkedHashMap<>();
        turn.ants().forEach(ant -> ants.put(ant.id(), ant));
        return ants;
    }

    List<Ant> free() {
        return List.copyOf(free.values());
    }

    List<Ant> free(AntKind kind) {
        return free.values().stream().filter(ant -> ant.kind() == kind).toList();
    }

    boolean isFree(Ant ant) {
        return free.containsKey(ant.id());
    }

    /** Takes an ant for a role. In every role, a detour is cheaper than damage from acid. */
    Intent take(Ant ant) {
        free.remove(ant.id());
        return turn.send(ant).avoidingAcid();
    }
}
