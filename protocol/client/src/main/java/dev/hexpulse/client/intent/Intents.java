package dev.hexpulse.client.intent;

import dev.hexpulse.client.world.World;
import dev.hexpulse.protocol.Ant;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** The intents of one turn, at most one for each ant. */
public final class Intents {
    private final World world;
    private final Map<String, Ant> living = new HashMap<>();
    private final Map<String, Intent> byAnt = new LinkedHashMap<>();

    /** Starts with none, for the world's latest turn. */
    public Intents(World world) {
        this.world = world;
        world.ants().forEach(ant -> living.put(ant.id(), ant));
    }

    /**
     * Starts an intent for an ant, in place of any earlier one.
     *
     * @throws IllegalArgumentException if the ant is not one of the team's living ants
     */
    public Intent send(Ant ant) {
        Ant current = living.get(ant.id());
        if (current == null) {
            throw new IllegalArgumentException("ant " + ant.id() + " is not a living ant of this team");
        }
        Intent intent = new Intent(current, world);
        byAnt.put(ant.id(), intent);
        return intent;
    }

    Collection<Intent> all() {
        return byAnt.values();
    }
}
