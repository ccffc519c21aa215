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
import java.time.temporal.ChronoUnit;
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
import java.util.function.LongSupplier;
import java.util.function.Supplier;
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

    /** How long a request waits for the map, once the lobby has ended. */
    private static final Duration LONGEST_WAIT_FOR_ROUND = Duration.ofSeconds(20);
    /** How long a look at the arena waits for house bots that are still thinking when the turn should end. */
    private static final Duration LONGEST_WAIT_FOR_TURN = Duration.ofSeconds(2);
    /** A bot that was shown the empty arena is expected to ask again within this time. */
    private static final Duration LOBBY_POLL = Duration.ofSeconds(1);

    private enum Phase {
        /** It lasts beyond the lobby's end, while the map is being made. */
        LOBBY,
        PLAYING,
        BREAK
    }

    private final Settings settings;
    private final LongSupplier nanoTime;
    /** By the digest of the token, so that a team keeps its name from round to round. */
    private final Map<String, String> names = new HashMap<>();

    private final Map<String, Guest> guests = new LinkedHashMap<>();
    private final Deque<Round> pastRounds = new ArrayDeque<>();
    private Standings standings = Standings.empty();
    private Phase phase = Phase.LOBBY;
    private int round = 1;
    private Instant openedAt = Instant.now();
    private @Nullable RunningMatch match;
    private Lobby lobby;
    private TurnTimer timer;
    private int turn;
    private long turnsOpened;
    private boolean stopped;

    Contest(Settings settings, LongSupplier nanoTime) {
        this.settings = settings;
        this.nanoTime = nanoTime;
        lobby = new Lobby(settings, nanoTime);
        timer = new TurnTimer(settings, nanoTime);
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
        } finally {
            // No request may go on waiting for a round that failed.
            stop();
        }
    }

    synchronized void stop() {
        stopped = true;
        notifyAll();
    }

    private synchronized int round() {
        return round;
    }

    private synchronized List<String> holdLobby() throws InterruptedException {
        awaitUntil(() -> Duration.ofHours(1), lobby::isCounting);
        awaitUntil(lobby::timeLeft, () -> false);
        return guests.values().stream().map(guest -> guest.name).toList();
    }

    private synchronized void begin(RunningMatch running) {
        match = running;
        phase = Phase.PLAYING;
        turn = 0;
        openTurn(running);
    }

    private void openTurn(RunningMatch running) {
        guests.values()
                .forEach(guest -> guest.openTurn(
                        running.events(guest.team), settings.rules().logLength()));
        timer.openTurn();
        turn++;
        turnsOpened++;
        notifyAll();
    }

    private synchronized void finishTurn(RunningMatch running) throws InterruptedException {
        awaitUntil(timer::timeLeft, this::haveAllSentOrders);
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
        await(settings.pause(), () -> false);
        if (round == settings.rounds()) {
            return false;
        }
        round++;
        guests.clear();
        lobby = new Lobby(settings, nanoTime);
        timer = new TurnTimer(settings, nanoTime);
        openedAt = Instant.now();
        phase = Phase.LOBBY;
        return true;
    }

    private void await(Duration longest, BooleanSupplier done) throws InterruptedException {
        long start = nanoTime.getAsLong();
        awaitUntil(() -> longest.minusNanos(nanoTime.getAsLong() - start), done);
    }

    /** Asks for the time left at every waking, since a request can change it. */
    private synchronized void awaitUntil(Supplier<Duration> timeLeft, BooleanSupplier done)
            throws InterruptedException {
        while (!stopped && !done.getAsBoolean() && timeLeft.get().toNanos() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, timeLeft.get().toNanos());
        }
        if (stopped) {
            throw new InterruptedException("the server was closed");
        }
    }

    /** Keeps a request waiting until the next turn has opened, or the round has ended. */
    private void holdForNextTurn(Duration longest) throws Refusal {
        long opened = turnsOpened;
        try {
            await(longest, () -> turnsOpened != opened);
        } catch (InterruptedException e) {
            throw Refusal.noActiveGame();
        }
    }

    synchronized Registration register(String key) throws Refusal {
        if (phase == Phase.BREAK) {
            throw Refusal.noActiveGame();
        }
        Guest guest = guests.containsKey(key) ? guests.get(key) : seat(key);
        Registration.Builder registration =
                Registration.builder().realm(realm()).name(guest.name);
        // The wire has whole seconds. They are rounded away from zero, so that the sign always tells the phase.
        if (phase == Phase.PLAYING) {
            return registration
                    .lobbyEndsIn(
                            Duration.ofSeconds(Math.min(-1, lobby.timeLeft().toSeconds())))
                    .nextTurnIn(nextTurnIn(guest))
                    .build();
        }
        Duration left = lobby.announcement();
        Duration seconds = roundUp(left, ChronoUnit.SECONDS);
        timer.allowSleep(guest.team, seconds);
        return registration
                .lobbyEndsIn(seconds)
                .nextTurnIn(roundUp(left, ChronoUnit.MILLIS))
                .build();
    }

    private Guest seat(String key) throws Refusal {
        if (lobby.hasEnded() || lobby.isFull()) {
            throw Refusal.tooLate(phase == Phase.LOBBY && lobby.isFull() ? " for new teams: all seats are taken" : "");
        }
        String nextName = "team-" + (names.size() + 1);
        Guest guest = new Guest(guests.size(), names.computeIfAbsent(key, unused -> nextName));
        guests.put(key, guest);
        lobby.seatTeam();
        notifyAll();
        return guest;
    }

    synchronized Arena arena(String key) throws Refusal {
        // A turn that should be over is not shown, or a bot that slept through its countdown would play it again.
        if (phase == Phase.PLAYING && guests.containsKey(key) && isTurnDue()) {
            holdForNextTurn(LONGEST_WAIT_FOR_TURN);
        }
        return view(guest(key));
    }

    private boolean isTurnDue() {
        return timer.timeLeft().toNanos() <= 0 || haveAllSentOrders();
    }

    private Arena view(Guest guest) {
        if (match == null) {
            if (lobby.isOpenEnded()) {
                timer.allowSleep(guest.team, LOBBY_POLL);
            }
            return Arena.builder().build();
        }
        if (timer.noteAwake(guest.team)) {
            notifyAll();
        }
        guest.counter.turnShown(turn);
        return match.arena(guest.team).toBuilder().nextTurnIn(nextTurnIn(guest)).build();
    }

    synchronized MoveReply move(String key, MoveRequest request) throws Refusal {
        Guest guest = guest(key);
        if (match == null) {
            return MoveReply.of(
                    view(guest),
                    request.moves().stream()
                            .<OrderError>map(move -> new OrderError.NotFound(move.antId()))
                            .toList());
        }
        List<OrderError> errors = match.submit(guest.team, request).stream()
                .map(OrderError::parse)
                .toList();
        guest.hasSentOrders = true;
        guest.counter.ordersReceived(turn, errors);
        MoveReply reply = MoveReply.of(view(guest), errors);
        if (haveAllSentOrders()) {
            // The last team is answered after the step, so that its next request finds the next turn.
            notifyAll();
            holdForNextTurn(LONGEST_HOLD);
        }
        return reply;
    }

    synchronized Logs logs(String key) throws Refusal {
        return guest(key).logs();
    }

    synchronized Schedule schedule() {
        List<Round> rounds = new ArrayList<>(pastRounds);
        if (phase != Phase.BREAK) {
            boolean playing = phase == Phase.PLAYING;
            Duration untilNextTurn = playing ? timer.timeLeft() : lobby.announcement();
            Duration laterTurns = settings.rules()
                    .turnDuration()
                    .multipliedBy(settings.rules().turns() - (playing ? turn : 0));
            rounds.add(0, describe("active", Instant.now().plus(untilNextTurn).plus(laterTurns)));
        }
        return Schedule.of("hexpulse-local", rounds, Instant.now());
    }

    synchronized Optional<MatchResult> currentRound() {
        return Optional.ofNullable(match).map(RunningMatch::result);
    }

    /** Counts a request that never reached the round, if it came from one of the round's teams. */
    synchronized void noteRefused(String key, String reason, String message) {
        Guest guest = guests.get(key);
        if (guest != null && phase != Phase.BREAK) {
            guest.counter.requestRefused(reason, message);
        }
    }

    synchronized List<RemoteTeamStats> remoteTeams() {
        int endedTurns = phase == Phase.LOBBY ? 0 : turn - 1;
        return guests.values().stream()
                .map(guest -> guest.counter.stats(endedTurns))
                .toList();
    }

    synchronized Standings standings() {
        return standings;
    }

    /** Once the lobby has ended a team waits here for the first turn, so that it never sees the lobby again. */
    private Guest guest(String key) throws Refusal {
        if (phase == Phase.LOBBY && guests.containsKey(key) && lobby.hasEnded()) {
            holdForNextTurn(LONGEST_WAIT_FOR_ROUND);
        }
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
        return settings.lockstep() && guest.hasSentOrders
                ? SOON
                : roundUp(timer.announceTo(guest.team), ChronoUnit.MILLIS);
    }

    private static Duration roundUp(Duration time, ChronoUnit unit) {
        return time.plus(1, unit).minusNanos(1).truncatedTo(unit);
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
