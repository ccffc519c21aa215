package dev.hexpulse.simulator.server;

import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.Logs;
import dev.hexpulse.protocol.MoveReply;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.OrderError;
import dev.hexpulse.protocol.Registration;
import dev.hexpulse.protocol.Round;
import dev.hexpulse.protocol.Schedule;
import dev.hexpulse.simulator.match.MatchResult;
import dev.hexpulse.simulator.match.RunningMatch;
import dev.hexpulse.simulator.match.Standings;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The rounds, one after another, and the answer to each request in each phase. One thread runs the clock. */
final class Contest {
    private static final int PAST_ROUNDS_LISTED = 10;
    /** What a lockstep team that has sent its orders is told of the next turn, so that it asks again soon. */
    private static final Duration SOON = Duration.ofMillis(5);

    /**
     * A reply is held back no longer than this, lest the client time out and send the same orders for the next turn.
     */
    private static final Duration LONGEST_HOLD = Duration.ofMillis(100);

    private enum Phase {
        LOBBY,
        /** The lobby has closed, and the map is being made. */
        STARTING,
        PLAYING,
        BREAK
    }

    private final Settings settings;
    /** By the digest of the token, so that a team keeps its name from round to round. */
    private final Map<String, String> names = new HashMap<>();

    private final Map<String, Guest> guests = new LinkedHashMap<>();
    private final Deque<Round> pastRounds = new ArrayDeque<>();
    private Standings standings = Standings.empty();
    private Phase phase = Phase.LOBBY;
    private int round = 1;
    private Instant openedAt = Instant.now();
    private @Nullable RunningMatch match;
    private long lobbyEndsAt;
    private long turnEndsAt;
    private long turnsOpened;
    private boolean stopped;

    Contest(Settings settings) {
        this.settings = settings;
    }

    void run() {
        try {
            while (true) {
                RunningMatch running = settings.match(round(), holdLobby()).start();
                begin(running);
                while (!running.isOver()) {
                    running.playBots();
                    finishTurn(running);
                }
                settings.afterEachRound().accept(running.result());
                if (!takeBreak()) {
                    return;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    synchronized void stop() {
        stopped = true;
        notifyAll();
    }

    private synchronized int round() {
        return round;
    }

    /** Its clock starts at the first registration, so a bot that is slow to start never misses the round. */
    private synchronized List<String> holdLobby() throws InterruptedException {
        if (settings.seats() == 0) {
            lobbyEndsAt = System.nanoTime() + settings.lobby().toNanos();
        }
        while (settings.seats() > 0 && guests.isEmpty()) {
            await(System.nanoTime() + TimeUnit.HOURS.toNanos(1), () -> !guests.isEmpty());
        }
        await(lobbyEndsAt, this::isLobbyCutShort);
        lobbyEndsAt = System.nanoTime();
        phase = Phase.STARTING;
        return guests.values().stream().map(guest -> guest.name).toList();
    }

    private boolean isLobbyCutShort() {
        return settings.fixedLobby() == null && guests.size() == settings.seats();
    }

    private synchronized void begin(RunningMatch running) {
        match = running;
        phase = Phase.PLAYING;
        openTurn(running);
    }

    private void openTurn(RunningMatch running) {
        guests.values()
                .forEach(guest -> guest.openTurn(
                        running.events(guest.team), settings.rules().logLength()));
        turnEndsAt = System.nanoTime() + settings.rules().turnDuration().toNanos();
        turnsOpened++;
        notifyAll();
    }

    private synchronized void finishTurn(RunningMatch running) throws InterruptedException {
        await(turnEndsAt, this::haveAllSentOrders);
        running.step();
        openTurn(running);
        if (running.isOver()) {
            pastRounds.addFirst(describe("finished", Instant.now()));
            if (pastRounds.size() > PAST_ROUNDS_LISTED) {
                pastRounds.removeLast();
            }
            standings = standings.plus(running.result());
            phase = Phase.BREAK;
            match = null;
        }
    }

    private boolean haveAllSentOrders() {
        return settings.lockstep()
                && guests.values().stream().allMatch(guest -> guest.hasSentOrders || guest.isSilent())
                && (guests.isEmpty() || guests.values().stream().anyMatch(guest -> guest.hasSentOrders));
    }

    /** Opens the next lobby after the break, or returns false if that was the last round. */
    private synchronized boolean takeBreak() throws InterruptedException {
        await(System.nanoTime() + settings.pause().toNanos(), () -> false);
        if (round == settings.rounds()) {
            return false;
        }
        round++;
        guests.clear();
        openedAt = Instant.now();
        phase = Phase.LOBBY;
        return true;
    }

    private synchronized void await(long deadline, BooleanSupplier done) throws InterruptedException {
        while (!stopped && !done.getAsBoolean() && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
        if (stopped) {
            throw new InterruptedException("the server was closed");
        }
    }

    synchronized Registration register(String key) throws Refusal {
        if (phase == Phase.BREAK) {
            throw Refusal.noActiveGame();
        }
        Guest guest = guests.get(key);
        if (guest == null) {
            if (phase != Phase.LOBBY || guests.size() == settings.seats()) {
                throw Refusal.tooLate(phase == Phase.LOBBY ? " for new teams: all seats are taken" : "");
            }
            if (guests.isEmpty()) {
                lobbyEndsAt = System.nanoTime() + settings.lobby().toNanos();
            }
            String nextName = "team-" + (names.size() + 1);
            guest = new Guest(guests.size(), names.computeIfAbsent(key, unused -> nextName));
            guests.put(key, guest);
            notifyAll();
        }
        Duration lobbyLeft = phase == Phase.LOBBY && isLobbyCutShort()
                ? Duration.ZERO
                : Duration.ofNanos(lobbyEndsAt - System.nanoTime());
        // The wire has whole seconds. They are rounded away from zero, so that the sign always tells the phase.
        long seconds = phase == Phase.LOBBY
                ? Math.max(0, lobbyLeft.plusMillis(999).toSeconds())
                : Math.min(-1, lobbyLeft.toSeconds());
        return Registration.builder()
                .realm(realm())
                .name(guest.name)
                .lobbyEndsIn(Duration.ofSeconds(seconds))
                .nextTurnIn(match == null ? inMillis(lobbyLeft.toNanos()) : nextTurnIn(guest))
                .build();
    }

    synchronized Arena arena(String key) throws Refusal {
        Guest guest = guest(key);
        return match == null
                ? Arena.builder().build()
                : match.arena(guest.team).toBuilder()
                        .nextTurnIn(nextTurnIn(guest))
                        .build();
    }

    synchronized MoveReply move(String key, MoveRequest request) throws Refusal {
        Guest guest = guest(key);
        if (match == null) {
            return MoveReply.of(
                    arena(key),
                    request.moves().stream()
                            .<OrderError>map(move -> new OrderError.NotFound(move.antId()))
                            .toList());
        }
        List<OrderError> errors = match.submit(guest.team, request).stream()
                .map(OrderError::parse)
                .toList();
        guest.hasSentOrders = true;
        MoveReply reply = MoveReply.of(arena(key), errors);
        if (haveAllSentOrders()) {
            // The last team is answered after the step, so that its next request finds the next turn.
            long turn = turnsOpened;
            notifyAll();
            try {
                await(System.nanoTime() + LONGEST_HOLD.toNanos(), () -> turnsOpened != turn);
            } catch (InterruptedException e) {
                throw Refusal.noActiveGame();
            }
        }
        return reply;
    }

    synchronized Logs logs(String key) throws Refusal {
        return guest(key).logs();
    }

    synchronized Schedule schedule() {
        List<Round> rounds = new ArrayList<>(pastRounds);
        if (phase != Phase.BREAK) {
            Duration lobbyLeft = phase == Phase.LOBBY && guests.isEmpty()
                    ? settings.lobby()
                    : Duration.ofNanos(lobbyEndsAt - System.nanoTime());
            Duration play = settings.rules()
                    .turnDuration()
                    .multipliedBy(settings.rules().turns());
            rounds.add(0, describe("active", Instant.now().plus(lobbyLeft).plus(play)));
        }
        return Schedule.of("hexpulse-local", rounds, Instant.now());
    }

    synchronized Optional<MatchResult> currentRound() {
        return Optional.ofNullable(match).map(RunningMatch::result);
    }

    synchronized Standings standings() {
        return standings;
    }

    private Guest guest(String key) throws Refusal {
        Guest guest = guests.get(key);
        if (phase == Phase.BREAK) {
            throw Refusal.noActiveGame();
        }
        if (guest == null) {
            throw Refusal.notRegistered();
        }
        guest.heard();
        return guest;
    }

    private Duration nextTurnIn(Guest guest) {
        return settings.lockstep() && guest.hasSentOrders ? SOON : inMillis(turnEndsAt - System.nanoTime());
    }

    private static Duration inMillis(long nanos) {
        return Duration.ofMillis(TimeUnit.NANOSECONDS.toMillis(Math.max(0, nanos)));
    }

    private String realm() {
        return "antprotocol-local-" + round;
    }

    private Round describe(String status, Instant endAt) {
        Instant start = Instant.ofEpochSecond(openedAt.getEpochSecond());
        Instant end = Instant.ofEpochSecond(endAt.getEpochSecond() + 1);
        return Round.builder()
                .name(realm())
                .startAt(start)
                .endAt(end)
                .duration(Duration.between(start, end))
                .status(status)
                .build();
    }
}
