package dev.hexpulse.harness.internal.match;

import dev.hexpulse.gametree.GameState;
import dev.hexpulse.gametree.MoveResult;
import dev.hexpulse.harness.game.TurnContext;
import dev.hexpulse.harness.internal.invocation.BotFailure;
import dev.hexpulse.harness.picture.Drawing;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The {@link TurnContext} of one call of a bot in a round. It keeps what the bot shows in the viewer. It is
 * thread-safe, since a bot that timed out may go on using it.
 */
public final class SeatContext implements TurnContext {
    private static final int MAX_NOTES = 20;

    private final long start = System.nanoTime();
    private final long seed;
    private final @Nullable Duration time;
    private final boolean isOnClock;
    private final boolean isFilmed;
    private final List<String> notes = new CopyOnWriteArrayList<>();
    private final List<MoveResult> searches = new CopyOnWriteArrayList<>();

    /**
     * Starts the clock.
     *
     * @param limit null if the bot may take any time
     * @param searchTime zero if the bot is on a count
     */
    public SeatContext(long seed, @Nullable Duration limit, Duration searchTime, boolean isFilmed) {
        this.seed = seed;
        this.isFilmed = isFilmed;
        isOnClock = !searchTime.isZero();
        time = isOnClock ? searchTime : limit;
    }

    @Override
    public long seed() {
        return seed;
    }

    @Override
    public boolean isOnClock() {
        return isOnClock;
    }

    @Override
    public Optional<Duration> timeLeft() {
        return Optional.ofNullable(time).map(all -> all.minusNanos(System.nanoTime() - start));
    }

    @Override
    public <S extends GameState<S>> void explain(MoveResult result, S state) {
        if (addNote(() -> result.explain(state))) {
            searches.add(result);
        }
    }

    @Override
    public void note(Object text) {
        addNote(() -> String.valueOf(text));
    }

    private boolean addNote(Supplier<String> text) {
        if (!isFilmed || notes.size() >= MAX_NOTES) {
            return false;
        }
        try {
            return notes.add(text.get());
        } catch (RuntimeException e) {
            // The bot must play the same whether or not it is filmed.
            notes.add("Writing this note " + BotFailure.describe(e));
            return false;
        }
    }

    /** Adds what the bot has shown to a drawing, on which the game has drawn already. */
    void addTo(Drawing drawing, int team, int seat) {
        notes.forEach(note -> drawing.addNote(team, seat, note));
        searches.forEach(search -> drawing.addMovesOf(search, team));
    }
}
