package dev.hexpulse.client;

import dev.hexpulse.client.intent.Intent;
import dev.hexpulse.client.intent.Intents;
import dev.hexpulse.client.intent.Plan;
import dev.hexpulse.client.internal.ShapeCollector;
import dev.hexpulse.client.notes.Layer;
import dev.hexpulse.client.world.World;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.Move;
import dev.hexpulse.protocol.Rules;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * What a bot sees on one turn, and the methods that command its ants. Use it only during the call of {@link Bot#play}
 * that received it.
 */
public final class Turn {
    private final World world;
    private final Intents intents;
    private final Random random;
    private final Plan lastPlan;
    private final long deadline;

    private final @Nullable ShapeCollector shapes;

    Turn(World world, Intents intents, Plan lastPlan, long deadline, @Nullable ShapeCollector shapes) {
        this.shapes = shapes;
        this.lastPlan = lastPlan;
        this.deadline = deadline;
        this.world = world;
        this.intents = intents;
        long seed = (long) world.spot().hashCode() << 32 | world.turn();
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    /** Returns the number of this turn, from 1. Numbers are skipped when replies were missed. */
    public int number() {
        return world.turn();
    }

    /** Returns the team's living ants. */
    public List<Ant> ants() {
        return world.ants();
    }

    /** Returns everything that the team has seen in this round, including what is out of sight now. */
    public World world() {
        return world;
    }

    /** Returns the server's reply for this turn, unchanged. */
    public Arena arena() {
        return world.arena();
    }

    /** Returns the constants of the game. */
    public Rules rules() {
        return world.rules();
    }

    /**
     * Returns how much time the bot has left for this turn, never below zero. On a server, the SDK interrupts the bot
     * at zero and sends the intents given so far. Elsewhere the time counts down from the length of a turn and nothing
     * happens at zero, so you can pause the bot in a debugger.
     */
    public Duration timeLeft() {
        return Duration.ofNanos(Math.max(0, deadline - System.nanoTime()));
    }

    /** Returns the result of the intents of the last turn that the bot played, such as why an ant did not move. */
    public Plan lastPlan() {
        return lastPlan;
    }

    /**
     * Returns a layer to draw on for the viewer. Drawing costs almost nothing unless a replay or a recording is
     * written, or the viewer is on.
     */
    public Layer draw(String layer) {
        return shapes == null ? ShapeCollector.DISCARDING_LAYER : shapes.layer(layer);
    }

    /**
     * Returns a generator whose seed comes from the team's spot and the turn number, so the same replies give the same
     * orders.
     */
    public Random random() {
        return random;
    }

    /**
     * Starts an intent for an ant, which replaces any earlier one of this turn. No route is searched yet: all intents
     * are planned together after the bot returns.
     *
     * @throws IllegalArgumentException if the ant is not one of the team's living ants
     */
    public Intent send(Ant ant) {
        return intents.send(ant);
    }

    /**
     * Gives an order with a path that the bot has planned itself. It replaces any intent for that ant, and is sent to
     * the server unchecked and unchanged. An empty path keeps the ant where it stands.
     *
     * @throws IllegalArgumentException if the ant is not one of the team's living ants
     */
    public void order(Move move) {
        intents.order(move);
    }
}
