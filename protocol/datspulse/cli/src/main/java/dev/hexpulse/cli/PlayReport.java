package dev.hexpulse.cli;

import dev.hexpulse.client.Bot;
import dev.hexpulse.client.Player;
import dev.hexpulse.client.api.DatsPulseClient;
import dev.hexpulse.client.files.Recorder;
import dev.hexpulse.client.internal.TurnNotes;
import dev.hexpulse.client.loop.PlayListener;
import dev.hexpulse.harness.command.CommandContext;
import dev.hexpulse.json.internal.Excerpt;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.OrderError;
import dev.hexpulse.protocol.Registration;
import dev.hexpulse.simulator.internal.PartialReplayEncoder;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Shows a game on a server as it goes, and keeps its recording. */
final class PlayReport implements PlayListener {
    private static final int TURNS_BETWEEN_LOG_LINES = 10;

    private final CommandContext<Bot> context;
    private final DatsPulseClient client;
    private final Player player;
    private final @Nullable Recorder recorder;
    private String realm = "";
    private String waitingFor = "";
    private int turns;
    private int lost;
    private int rejected;
    private int overrunsBefore;

    private final @Nullable PartialReplayEncoder live;

    PlayReport(
            CommandContext<Bot> context,
            DatsPulseClient client,
            Player player,
            @Nullable Recorder recorder,
            @Nullable PartialReplayEncoder live) {
        this.live = live;
        this.context = context;
        this.client = client;
        this.player = player;
        this.recorder = recorder;
    }

    @Override
    public void registered(Registration registration) {
        realm = registration.realm();
        context.log("registered for " + realm);
        if (live != null) {
            live.startRound(realm);
        }
        if (recorder != null) {
            AtomicInteger recalled = new AtomicInteger();
            recorder.startRound(realm, registration.lobbyEndsIn().isNegative(), arena -> {
                recalled.incrementAndGet();
                player.remember(arena);
                if (live != null) {
                    live.turn(arena, MoveRequest.of(List.of()), TurnNotes.NONE);
                }
            });
            if (recalled.get() > 0) {
                context.log("going on with the recorded round; " + turns(recalled.get())
                        + (recalled.get() == 1 ? " is" : " are") + " remembered");
            }
        }
    }

    @Override
    public void waiting(String reason) {
        context.status("waiting " + reason, !reason.equals(waitingFor));
        waitingFor = reason;
    }

    @Override
    public void turnSeen(Arena arena) {
        waitingFor = "";
        turns++;
        if (recorder != null) {
            recorder.reply(arena);
        }
    }

    @Override
    public void ordersSent(Arena arena, MoveRequest orders, List<OrderError> errors) {
        rejected += errors.size();
        finishTurn(arena, orders, true, errors);
    }

    @Override
    public void ordersLost(Arena arena, MoveRequest orders) {
        lost++;
        finishTurn(arena, orders, false, List.of());
    }

    private void finishTurn(Arena arena, MoveRequest orders, boolean confirmed, List<OrderError> errors) {
        if (recorder != null) {
            recorder.orders(arena.turn(), orders, confirmed, errors, player.lastNotes());
        }
        if (live != null) {
            live.turn(arena, orders, player.lastNotes());
        }
        long ants = arena.ants().stream().filter(Ant::isAlive).count();
        context.status(
                "turn " + arena.turn() + ", score " + arena.score() + ", " + ants + " ants, latency "
                        + client.roundTrip().toMillis() + " ms" + troubles(),
                turns % TURNS_BETWEEN_LOG_LINES == 1);
    }

    private static String turns(int count) {
        return count + (count == 1 ? " turn" : " turns");
    }

    private String troubles() {
        int overruns = player.overruns() - overrunsBefore;
        return (lost > 0 ? ", " + turns(lost) + " unconfirmed" : "")
                + (overruns > 0 ? ", " + overruns + " out of time" : "")
                + (rejected > 0 ? ", " + rejected + " orders rejected" : "");
    }

    @Override
    public void roundEnded(Arena last) {
        context.printIfPossible(Excerpt.of(realm) + ": score " + last.score() + " on turn " + last.turn() + ", "
                + turns(turns) + " played" + troubles());
        turns = 0;
        lost = 0;
        rejected = 0;
        overrunsBefore = player.overruns();
    }
}
