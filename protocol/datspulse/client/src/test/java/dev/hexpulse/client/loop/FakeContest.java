package dev.hexpulse.client.loop;

import dev.hexpulse.client.transport.Response;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.DatsPulseJson;
import dev.hexpulse.protocol.MoveReply;
import dev.hexpulse.protocol.Registration;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.LongSupplier;

/** The timing of a contest, with no game in it: rounds of a lobby, turns and a break. It notes what arrives when. */
final class FakeContest {
    /** The ways in which a request fails. Only with half a body has it been carried out. */
    enum Fault {
        RESET,
        SILENCE,
        HALF_A_BODY,
        HTML_502,
        STATUS_429;

        static Optional<Fault> oneInFive(Random random) {
            return random.nextInt(5) == 0 ? Optional.of(values()[random.nextInt(5)]) : Optional.empty();
        }
    }

    final Set<String> turnsWithOrders = new HashSet<>();
    /** Keeps showing the last turn through the break, instead of saying that no game is on. */
    boolean freezesAtTheEnd;

    Duration turnLength = Duration.ofSeconds(2);
    /** How far the countdown runs past the end of a turn. */
    Duration margin = Duration.ofMillis(100);

    int lobbyTurns = 2;

    private final List<Long> arrivals = new ArrayList<>();
    private final Set<Long> registered = new HashSet<>();
    private final int turns;
    private final LongSupplier nanoTime;
    private final long start;

    FakeContest(int turns, LongSupplier nanoTime) {
        this.turns = turns;
        this.nanoTime = nanoTime;
        start = nanoTime.getAsLong();
    }

    synchronized void noteArrival() {
        arrivals.add(nanoTime.getAsLong());
    }

    synchronized long mostRequestsInASecond() {
        // The arrivals are in order of time, so a sliding window finds the busiest second.
        int most = 0;
        int first = 0;
        for (int last = 0; last < arrivals.size(); last++) {
            while (arrivals.get(last) - arrivals.get(first) >= 1_000_000_000L) {
                first++;
            }
            most = Math.max(most, last - first + 1);
        }
        return most;
    }

    synchronized Response answer(String path) {
        long time = nanoTime.getAsLong() - start;
        long length = turnLength.toNanos();
        int cycle = lobbyTurns + turns + 7;
        long round = time / length / cycle;
        int turn = (int) (time / length % cycle) - lobbyTurns + 1;
        if (turn > turns && !(freezesAtTheEnd && path.equals("/api/arena"))) {
            return refusal("no active game");
        }
        if (path.equals("/api/register")) {
            if (turn >= 1 && !registered.contains(round)) {
                return refusal("lobby ended, you are too late");
            }
            registered.add(round);
            return reply(Registration.builder()
                    .realm("round-" + round)
                    .lobbyEndsIn(turnLength
                            .multipliedBy(1L - turn)
                            .minusNanos(time % length)
                            .plusMillis(turn < 1 ? 999 : 0))
                    .build());
        }
        if (!registered.contains(round)) {
            return refusal("you are not registered in the game");
        }
        Arena arena = turn < 1
                ? Arena.builder().build()
                : Arena.builder()
                        .turn(Math.min(turn, turns))
                        .nextTurnIn(turnLength.minusNanos(time % length).plus(margin))
                        .build();
        if (path.equals("/api/move")) {
            turnsWithOrders.add(round + "/" + turn);
            return reply(MoveReply.of(arena, List.of()));
        }
        return reply(arena);
    }

    private static Response reply(Object message) {
        return new Response(200, DatsPulseJson.write(message), Duration.ZERO);
    }

    private static Response refusal(String text) {
        return new Response(400, "{\"code\":1,\"message\":\"" + text + "\"}", Duration.ZERO);
    }
}
