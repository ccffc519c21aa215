package dev.hexpulse.client;

import dev.hexpulse.client.intent.Intents;
import dev.hexpulse.client.intent.Plan;
import dev.hexpulse.client.intent.Planner;
import dev.hexpulse.client.internal.ShapeCollector;
import dev.hexpulse.client.internal.TurnNotes;
import dev.hexpulse.client.notes.Notes;
import dev.hexpulse.client.world.World;
import dev.hexpulse.harness.run.BotInvoker;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.Rules;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns a stream of arena replies into orders: it keeps the world, calls the bot and plans its intents. The simulator,
 * a server and a file all feed a bot through this, which is why they give the same orders. It is not thread-safe.
 */
public final class Player {
    private final Rules rules;
    private final BotInvoker<Bot> invoker;
    private World world;
    private Planner planner;
    private Plan plan = Plan.empty();
    private int plannedTurn = -1;
    /** Null unless a replay is written or the viewer is on. */
    private @Nullable ShapeCollector sketch;

    /** Takes the bot's factory, which is called once for each round. */
    public Player(Supplier<? extends Bot> bots, Rules rules) {
        this.rules = rules;
        invoker = new BotInvoker<>(bots, "the bot", System.getLogger(Player.class.getName()));
        world = new World(rules);
        planner = new Planner(world);
    }

    /**
     * Answers one reply, on the calling thread and however long the bot takes. One from another round starts a fresh
     * memory and a fresh bot. A second reply for the same turn gets the same orders again, and the
     * {@linkplain Arena#isEmpty() empty arena} gets none.
     */
    public MoveRequest play(Arena arena) {
        if (isNewTurn(arena)) {
            Intents intents = new Intents(world);
            invoker.call(
                    world.turn(),
                    newTurn(intents, System.nanoTime() + rules.turnDuration().toNanos()));
            plan = planner.plan(intents);
        }
        return (arena.isEmpty() ? Plan.empty() : plan).orders();
    }

    /**
     * Like {@link #play(Arena)}, with the bot on another thread. When the time is up, the intents given so far are
     * planned, the bot is interrupted, and its further intents throw. While it has not returned, it is not called
     * again; after three such turns a fresh bot takes over.
     */
    public MoveRequest play(Arena arena, Duration time) throws InterruptedException {
        long deadline = System.nanoTime() + time.toNanos();
        if (isNewTurn(arena)) {
            Intents intents = new Intents(world);
            invoker.call(world.turn(), newTurn(intents, deadline), deadline);
            plan = planner.plan(intents);
        }
        return (arena.isEmpty() ? Plan.empty() : plan).orders();
    }

    private Function<Bot, Turn> newTurn(Intents intents, long deadline) {
        sketch = sketch == null ? null : new ShapeCollector();
        Turn turn = new Turn(world, intents, plan, deadline, sketch);
        return bot -> {
            bot.play(turn);
            return turn;
        };
    }

    private boolean isNewTurn(Arena arena) {
        remember(arena);
        boolean isNew = !arena.isEmpty() && arena.turn() != plannedTurn;
        plannedTurn = isNew ? arena.turn() : plannedTurn;
        return isNew;
    }

    /** Takes a reply into the world without calling the bot, as when catching up after a restart. */
    public void remember(Arena arena) {
        if (arena.isEmpty()) {
            return;
        }
        if (!world.isSameRound(arena)) {
            startRound();
        }
        if (world.updates() == 0 || arena.turn() != world.turn()) {
            world.update(arena);
        }
    }

    /** Drops the memory and the bot, for a caller that knows of a new round before the replies show it. */
    public void startRound() {
        world = new World(rules);
        planner = new Planner(world);
        plan = Plan.empty();
        plannedTurn = -1;
        invoker.replaceBot();
    }

    /** Returns the plan behind the latest orders, which says why each ant moves or stays. */
    public Plan lastPlan() {
        return plan;
    }

    /** From now on, keeps what the bot draws for {@link #lastNotes()}. */
    public void keepDrawings() {
        sketch = new ShapeCollector();
    }

    /** Returns the latest plan in words, and what the bot drew with it. */
    public Notes lastNotes() {
        List<TurnNotes.IntentNote> intents = plan.ants().stream()
                .map(ant -> new TurnNotes.IntentNote(ant.ant().id(), ant.explanation()))
                .toList();
        return new TurnNotes(intents, sketch == null ? List.of() : sketch.shapes());
    }

    /** Returns what the bot threw most recently, if it ever did. */
    public Optional<Throwable> lastCrash() {
        return invoker.lastCrash();
    }

    /** Counts the turns on which the bot threw. */
    public int crashes() {
        return invoker.crashes();
    }

    /** Counts the turns on which the bot timed out. Only on those can the same replies give other orders. */
    public int overruns() {
        return invoker.overruns();
    }
}
