package dev.hexpulse.client.world;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.MoveRequest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Works out what happened by comparing two replies. */
final class AntEventDetector {
    private AntEventDetector() {}

    static List<AntEvent> between(Arena before, MoveRequest orders, Arena after) {
        Map<String, Ant> earlier = new LinkedHashMap<>();
        before.ants().forEach(ant -> earlier.put(ant.id(), ant));
        Map<String, List<Hex>> paths = new HashMap<>();
        if (after.turn() == before.turn() + 1) {
            orders.moves().forEach(move -> paths.put(move.antId(), move.path()));
        }
        List<AntEvent> events = new ArrayList<>();
        for (Ant ant : after.ants()) {
            Ant was = earlier.remove(ant.id());
            if (was == null) {
                events.add(new AntEvent.Born(ant));
            } else if (ant.health() < was.health()) {
                events.add(new AntEvent.Hit(ant, was.health() - ant.health()));
            }
            if (!ant.isAlive() && (was == null || was.isAlive())) {
                events.add(new AntEvent.Died(ant));
            } else if (ant.isAlive() && was != null) {
                List<Hex> path = paths.getOrDefault(ant.id(), List.of());
                if (ant.lastMove().size() < path.size()) {
                    events.add(new AntEvent.Blocked(ant, path.get(ant.lastMove().size())));
                }
                // A living ant can lose food in no other way.
                if (was.isLoaded()
                        && (ant.load().kindCode() != was.load().kindCode()
                                || ant.load().amount() < was.load().amount())) {
                    events.add(new AntEvent.Delivered(ant, was.load()));
                }
            }
        }
        earlier.values().stream().filter(Ant::isAlive).forEach(ant -> events.add(new AntEvent.Died(ant)));
        return Collections.unmodifiableList(events);
    }
}
