package dev.hexpulse.examples.snake3d;

import dev.hexpulse.client.transport.JsonServer;
import dev.hexpulse.client.transport.Request;
import dev.hexpulse.client.transport.Response;
import dev.hexpulse.harness.wire.Guest;
import dev.hexpulse.harness.wire.Invitation;
import dev.hexpulse.pathfinding.Voxel;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Serves the contest's HTTP API to one team, and accepts any token. A tick always lasts its full time, since a later
 * order can replace an earlier one.
 */
final class RemoteTeam implements Guest<State, Orders> {
    /** A request that arrives between two ticks waits up to this long for the next tick. */
    private static final long MILLIS_HELD = 2_000;

    private static final long MILLIS_TO_SEND = 100;

    private final JsonServer server;
    private final CountDownLatch joined = new CountDownLatch(1);
    private final CountDownLatch toldOfTheEnd = new CountDownLatch(1);
    private final Instant start = Instant.now();
    private final Map<String, Voxel> directions = new LinkedHashMap<>();
    private @Nullable State state;
    private long tickEndsAt;
    private boolean isOpen;
    private boolean isOver;

    RemoteTeam(Invitation invitation) throws IOException {
        server = JsonServer.on(invitation.host(), invitation.port())
                .route("POST", Protocol.MOVE, this::move)
                .route("GET", Protocol.ROUNDS, request -> rounds())
                .start();
        invitation.listening("http", server.url().getPort(), List.of(), Map.of(PlayCommand.TOKEN, "local"));
    }

    @Override
    public boolean join(Duration time) throws InterruptedException {
        return joined.await(time.toNanos(), TimeUnit.NANOSECONDS);
    }

    @Override
    public synchronized Orders ask(State view, Duration tick) throws InterruptedException {
        state = view;
        tickEndsAt = System.nanoTime() + tick.toNanos();
        directions.clear();
        isOpen = true;
        notifyAll();
        for (long left = tick.toNanos(); left > 0; left = tickEndsAt - System.nanoTime()) {
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
        isOpen = false;
        return new Orders(directions.entrySet().stream()
                .map(order -> new Orders.Order(order.getKey(), order.getValue()))
                .toList());
    }

    private Response move(Request request) throws IOException, InterruptedException {
        if (request.header(Protocol.TOKEN_HEADER).orElse("").isBlank()) {
            return refusal(401, "give a token in " + Protocol.TOKEN_HEADER, Optional.empty());
        }
        Orders orders = Protocol.JSON.read(request.body(), Orders.class, "the request");
        joined.countDown();
        Optional<State> reply = store(orders);
        if (reply.isEmpty()) {
            return refusal(400, "no active game", Optional.of(ErrorReply.NO_ROUND));
        }
        return reply.get().errors().stream()
                .filter(error -> error.endsWith(" not found"))
                .findFirst()
                .map(error -> refusal(404, error, Optional.empty()))
                .orElseGet(() -> Response.of(200, Protocol.JSON.write(reply.get())));
    }

    /**
     * Stores the orders, and returns the state with the new directions and the old positions. Returns nothing before
     * and after the round.
     */
    private synchronized Optional<State> store(Orders orders) throws InterruptedException {
        long until = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(MILLIS_HELD);
        while (!isOpen && !isOver && until - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, until - System.nanoTime());
        }
        State now = state;
        if (isOver) {
            toldOfTheEnd.countDown();
        }
        if (now == null || isOver) {
            return Optional.empty();
        }
        List<String> errors = orders.store(now.snakes(), directions);
        List<State.Snake> snakes = now.snakes().stream()
                .map(snake -> new State.Snake(
                        snake.id(),
                        directions.getOrDefault(snake.id(), snake.direction()),
                        snake.oldDirection(),
                        snake.geometry(),
                        snake.deathCount(),
                        snake.status(),
                        snake.reviveRemainMs()))
                .toList();
        return Optional.of(new State(
                now.mapSize(),
                now.name(),
                now.points(),
                now.fences(),
                snakes,
                now.enemies(),
                now.food(),
                now.specialFood(),
                now.turn(),
                now.reviveTimeoutSec(),
                (int) Math.max(1, TimeUnit.NANOSECONDS.toMillis(tickEndsAt - System.nanoTime())),
                errors));
    }

    private static Response refusal(int status, String error, Optional<Integer> code) {
        return Response.of(
                status,
                Protocol.JSON.write(
                        new ErrorReply(error, code, Optional.of(Instant.now().toString()), List.of())));
    }

    /** The one round has no fixed end, so it is listed as lasting a day. */
    private synchronized Response rounds() {
        Duration day = Duration.ofDays(1);
        return Response.of(
                200,
                Protocol.JSON.write(new RoundSchedule(
                        "snake3d",
                        Instant.now().toString(),
                        List.of(new RoundSchedule.Round(
                                "local",
                                start.toString(),
                                start.plus(day).toString(),
                                (int) day.toSeconds(),
                                0,
                                isOver ? "ended" : "active")))));
    }

    /** Keeps the server running until the bot has been told that the round is over, or has stopped asking. */
    @Override
    public void close() {
        synchronized (this) {
            isOver = true;
            notifyAll();
        }
        try (server) {
            if (joined.getCount() == 0 && toldOfTheEnd.await(MILLIS_HELD, TimeUnit.MILLISECONDS)) {
                Thread.sleep(MILLIS_TO_SEND);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
