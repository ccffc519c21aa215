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

/** What a bot sees on one turn, and where it says what it wants. It is good for that one call of {@link Bot#play}. */
public final class Turn {
    private final World world;
    private final Intents intents;
    private final Random random;
    private final Plan lastPlan;
    private final long deadline;

    private final @Nullable ShapeCollector sketch;

    Turn(World world, Intents intents, Plan lastPlan, long deadline, @Nullable ShapeCollector sketch) {
        this.sketch = sketch;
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

    /** Returns all that the team has learnt this round. */
    public World world() {
        return world;
    }

    /** Returns the server's reply for this turn, untouched. */
    public Arena arena() {
        return world.arena();
    }

    /** Returns the constants of the game. */
    public Rules rules() {
        return world.rules();
    }

    /**
     * Returns how much longer the bot may think, never below zero. On a server, the intents given by then are sent and
     * the bot is cut off. Elsewhere it counts down from a whole turn and nothing happens at zero, so a debugger can
     * stop the bot.
     */
    public Duration timeLeft() {
        return Duration.ofNanos(Math.max(0, deadline - System.nanoTime()));
    }

    /** Returns what became of the intents of the last turn that was played, such as why an ant did not move. */
    public Plan lastPlan() {
        return lastPlan;
    }

    /** Returns a layer to draw on for the viewer. When nobody records or watches, drawing costs next to nothing. */
    public Layer draw(String layer) {
        return sketch == null ? ShapeCollector.DISCARDING_LAYER : sketch.layer(layer);
    }

    /** Returns random numbers that are seeded from what the team sees, so the same replies give the same orders. */
    public Random random() {
        return random;
    }

    /**
     * Starts an intent for an ant, in place of any earlier one this turn. Nothing is searched yet: all intents are
     * planned together after the bot returns.
     *
     * @throws IllegalArgumentException if the ant is not one of the team's living ants
     */
    public Intent send(Ant ant) {
        return intents.send(ant);
    }

    /**
     * Gives an order that the bot has planned itself, in place of any intent for that ant. It goes to the server as it
     * is, right or wrong; an empty path keeps the ant where it stands.
     *
     * @throws IllegalArgumentException if the ant is not one of the team's living ants
     */
    public void order(Move move) {
        intents.order(move);
    }
}
