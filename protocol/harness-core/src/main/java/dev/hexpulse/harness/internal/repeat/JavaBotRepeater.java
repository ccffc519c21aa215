package dev.hexpulse.harness.internal.repeat;

import dev.hexpulse.harness.game.BotAdapter;
import dev.hexpulse.harness.game.SelfTimedBot;
import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.internal.invocation.BotFailure;
import dev.hexpulse.harness.internal.invocation.GuardedBot;
import dev.hexpulse.harness.internal.match.GameSpec;
import dev.hexpulse.harness.internal.match.Participant;
import dev.hexpulse.harness.internal.match.SeatContext;
import dev.hexpulse.harness.internal.match.TranscriptText;
import dev.hexpulse.harness.internal.transcript.KeptRound;
import dev.hexpulse.harness.wire.TextProtocol;
import dev.hexpulse.json.internal.Excerpt;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A new instance of a Java bot in a recorded seat, with that seat's seed. It runs on the caller's thread, untimed. */
final class JavaBotRepeater<B, V, A> {
    /** Starts the round whose seat a bot takes. Only the bots of a {@link BotAdapter} need it. */
    @FunctionalInterface
    interface Round<V, A> {
        TurnGame<V, A> get() throws IOException;
    }

    private final GameSpec<B, V, A> spec;
    private final KeptRound.Seat seat;
    private final Duration searchTime;
    private final GuardedBot<B> guard;
    private final @Nullable SelfTimedBot<V, A> adapted;

    JavaBotRepeater(
            GameSpec<B, V, A> spec,
            KeptRound.Seat seat,
            Participant.JavaBot<B> bot,
            Duration searchTime,
            Round<V, A> round)
            throws IOException {
        this.spec = spec;
        this.seat = seat;
        this.searchTime = searchTime;
        guard = new GuardedBot<>(
                () -> bot.factory().apply(seat.seed()),
                bot,
                Excerpt.of(bot.name()),
                System.getLogger("dev.hexpulse.harness"));
        BotAdapter<B, V, A> adapter = spec.adapter();
        adapted = adapter == null
                ? null
                : adapter.seat(round.get(), seat.number(), () -> bot.factory().apply(seat.seed()));
    }

    /**
     * Returns the bot's answer, or null if it has none.
     *
     * @param limit what its {@code TurnContext} tells it, which nobody enforces; null for none
     */
    @SuppressWarnings("unchecked") // Without an adapter, GameBuilder has made B a Strategy<V, A>.
    @Nullable
    A ask(int turn, V view, @Nullable Duration limit, boolean stops) throws InterruptedException {
        if (adapted != null) {
            stopIf(stops);
            return adapted.act(view, Optional.empty());
        }
        return guard.call(turn, bot -> {
            stopIf(stops);
            return ((Strategy<V, A>) bot).actWith(view, new SeatContext(seat.seed(), limit, searchTime, false));
        });
    }

    private static void stopIf(boolean stops) {
        if (stops) {
            DebuggerStop.here();
        }
    }

    /** Asks the bot, and compares its answer with the recorded one. */
    RepeatedTurn repeat(KeptRound.Turn turn, V view, boolean isTimed, boolean stops) throws InterruptedException {
        String recorded = turn.reply().answer();
        String rewritten = recorded == null || !seat.isProgram() ? recorded : rewritten(view, recorded);
        int crashes = crashes();
        A action = ask(turn.number(), view, isTimed ? turn.reply().limit() : null, stops);
        String answer = action == null ? null : new TranscriptText<>(spec.protocols()).answer(action);
        String failure = crashes() == crashes
                ? null
                : (adapted == null ? guard.lastCrash() : adapted.lastCrash())
                        .map(BotFailure::describe)
                        .orElse("crashed");
        boolean differs = recorded != null && !recorded.equals(answer) && !Objects.equals(rewritten, answer);
        return new RepeatedTurn(seat.number(), turn, answer, failure, differs);
    }

    private int crashes() {
        return adapted == null ? guard.crashes() : adapted.crashes();
    }

    /** A program may spell an answer in another way than the game's notation does. */
    private String rewritten(V view, String printed) {
        try {
            return spec.protocols().notation() instanceof TextProtocol<V, A> protocol
                    ? protocol.writeAnswer(protocol.readAnswer(view, List.of(printed.split("\n", -1))))
                    : printed;
        } catch (RuntimeException malformed) {
            return printed;
        }
    }
}
