package dev.hexpulse.client.intent;

import dev.hexpulse.client.world.World;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.Move;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * <b>For the SDK's own use</b>; a bot calls {@link dev.hexpulse.client.Turn#send}. It holds the intents of one turn, at
 * most one for each ant. One thread may add intents while another ends the turn after a time-out.
 */
public final class Intents {
    private final World world;
    private final Map<String, Ant> living = new HashMap<>();
    private final Map<String, Intent> byAnt = new HashMap<>();
    private boolean closed;

    /** Creates an empty set of intents for the world's latest turn. */
    public Intents(World world) {
        this.world = world;
        world.ants().forEach(ant -> living.put(ant.id(), ant));
    }

    /**
     * Starts an intent for an ant, which replaces any earlier one.
     *
     * @throws IllegalArgumentException if the ant is not one of the team's living ants
     * @throws IllegalStateException if these intents have been planned already
     */
    public Intent send(Ant ant) {
        return send(ant.id());
    }

    /** Like {@link #send}, for an order that is sent unchecked and unchanged. */
    public void order(Move move) {
        send(move.antId()).verbatim(move.path());
    }

    private Intent send(String id) {
        Ant current = living.get(id);
        if (current == null) {
            throw new IllegalArgumentException("ant " + id + " is not a living ant of this team");
        }
        Intent intent = new Intent(current, this, world);
        whileOpen(() -> byAnt.put(id, intent));
        return intent;
    }

    synchronized void whileOpen(Runnable change) {
        if (closed) {
            throw new IllegalStateException("the turn is over, and its orders have been planned");
        }
        change.run();
    }

    /** Ends the turn, and returns an intent for each living ant. An ant that was not sent gets one without choices. */
    synchronized List<Intent> close() {
        closed = true;
        return world.ants().stream()
                .map(Ant::id)
                .distinct()
                .map(id -> byAnt.getOrDefault(id, new Intent(Objects.requireNonNull(living.get(id)), this, world)))
                .toList();
    }
}
