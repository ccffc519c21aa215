package dev.hexpulse.client;

import dev.hexpulse.client.intent.Intents;
import dev.hexpulse.client.intent.Planner;
import dev.hexpulse.client.world.World;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.Rules;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns a stream of arena replies into orders: it keeps the world, calls the bot and plans its intents. The simulator,
 * a server and a file all feed a bot through this, which is why they give the same orders. It is not thread-safe.
 */
public final class Player {
    private static final System.Logger LOG = System.getLogger(Player.class.getName());
    private static final MoveRequest NO_ORDERS = MoveRequest.of(List.of());

    private final Supplier<? extends Bot> bots;
    private final Rules rules;
    private @Nullable Bot bot;
    private World world;
    private Planner planner;
    private MoveRequest orders = NO_ORDERS;
    private int crashes;
    private @Nullable Throwable lastCrash;

    /** Takes a source of bots, which is asked once for each round. */
    public Player(Supplier<? extends Bot> bots, Rules rules) {
        this.bots = bots;
        this.rules = rules;
        world = new World(rules);
        planner = new Planner(world);
    }

    /**
     * Answers one reply. One from another round starts a fresh memory and a fresh bot. A second reply for the same turn
     * gets the same orders again, and the {@linkplain Arena#isEmpty() empty arena} gets none.
     */
    public MoveRequest play(Arena arena) {
        if (arena.isEmpty()) {
            return NO_ORDERS;
        }
        if (!world.isSameRound(arena)) {
            world = new World(rules);
            planner = new Planner(world);
            bot = null;
        } else if (arena.turn() == world.turn()) {
            return orders;
        }
        world.update(arena);
        Intents intents = new Intents(world);
        try {
            if (bot == null) {
                bot = bots.get();
            }
            bot.play(new Turn(world, intents));
        } catch (RuntimeException | AssertionError | StackOverflowError | LinkageError e) {
            lastCrash = e;
            if (crashes++ == 0) {
                LOG.log(System.Logger.Level.WARNING, "the bot threw on turn " + arena.turn(), e);
            }
        }
        orders = planner.plan(intents);
        return orders;
    }

    /** Returns what the bot threw most recently, if it ever did. */
    public Optional<Throwable> lastCrash() {
        return Optional.ofNullable(lastCrash);
    }

    /** Counts the turns on which the bot threw. */
    public int crashes() {
        return crashes;
    }
}
