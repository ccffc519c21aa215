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

/**
 * Runs the server's rounds one after another, and answers each request according to the current phase. One thread calls
 * {@link #run}; requests come from other threads.
 */
final class LocalContest {
    private static final int PAST_ROUNDS_LISTED = 10;
    /**
     * The {@code nextTurnIn} for a lockstep team that has sent its orders. It is short, so that the team asks again
     * soon.
     */
    private static final Duration SOON = Duration.ofMillis(5);

    /**
     * The longest delay of a reply to orders. With more, the client could time out and send the same orders again, for
     * the next turn.
     */
    private static final Duration LONGEST_HOLD = Duration.ofMillis(100);

    /** How long a request waits for the map, once the lobby has ended. */
    private static final Duration LONGEST_WAIT_FOR_ROUND = Duration.ofSeconds(20);
    /** How long a request for the arena waits for house bots that are still thinking when the turn should end. */
    private static final Duration LONGEST_WAIT_FOR_TURN = Duration.ofSeconds(2);
    /** A bot that was shown the empty arena is expected to ask again within this time. */
    private static final Duration LOBBY_POLL = Duration.ofSeconds(1);

    private enum Phase {
        /** This phase continues after the lobby's time is up, until the map has been generated. */
        LOBBY,
        PLAYING,
        BREAK
    }

    private final LocalServerSettings settings;
    private final LongSupplier nanoTime;
    /** Team names by the digest of the token, so that a team keeps its name from round to round. */
    private final Map<String, String> names = new HashMap<>();

    private final Map<String, RegisteredTeam> remoteTeams = new LinkedHashMap<>();
    private final Deque<Round> pastRounds = new ArrayDeque<>();
    private Standings standings = Standings.empty();
    private Phase phase = Phase.LOBBY;
    private int round = 1;
    private Instant openedAt = Instant.now();
    private @Nullable RunningMatch match;
    private LobbyTimer lobby;
    private TurnTimer timer;
    private int turn;
    private long turnsOpened;
    private boolean stopped;

    LocalContest(LocalServerSettings settings, LongSupplier nanoTime) {
        this.settings = settings;
        this.nanoTime = nanoTime;
        lobby = new LobbyTimer(settings, nanoTime);
        timer = new TurnTimer(settings, nanoTime);
    }

    void run() {
        try {
            while (true) {
                RunningMatch running =
                        settings.match(round(), awaitEndOfLobby()).start();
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
            // Wake the waiting requests, so that none keeps waiting for a round that has failed.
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

    private synchronized List<String> awaitEndOfLobby() throws InterruptedException {
        awaitUntil(() -> Duration.ofHours(1), lobby::isCounting);
        awaitUntil(lobby::timeLeft, () -> false);
        return remoteTeams.values().stream().map(remote -> remote.name).toList();
    }

    private synchronized void begin(RunningMatch running) {
        match = running;
        phase = Phase.PLAYING;
        turn = 0;
        openTurn(running);
    }

    private void openTurn(RunningMatch running) {
        remoteTeams
                .values()
                .forEach(remote -> remote.openTurn(
                        running.events(remote.team), settings.rules().logLength()));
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
                && remoteTeams.values().stream().allMatch(remote -> remote.hasSentOrders || remote.isSilent())
                && (remoteTeams.isEmpty() || remoteTeams.values().stream().anyMatch(remote -> remote.hasSentOrders));
    }

    /** Opens the next lobby after the break, or returns false if that was the last round. */
    private synchronized boolean takeBreak() throws InterruptedException {
        await(settings.pause(), () -> false);
        if (round == settings.rounds()) {
            return false;
        }
        round++;
        remoteTeams.clear();
        lobby = new LobbyTimer(settings, nanoTime);
        timer = new TurnTimer(settings, nanoTime);
        openedAt = Instant.now();
        phase = Phase.LOBBY;
        return true;
    }

    private void await(Duration longest, BooleanSupplier done) throws InterruptedException {
        long start = nanoTime.getAsLong();
        awaitUntil(() -> longest.minusNanos(nanoTime.getAsLong() - start), done);
    }

    /** Reads the time left again after every wake-up, because a request can change it. */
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
    private void awaitNextTurn(Duration longest) throws RequestRefusedException {
        long opened = turnsOpened;
        try {
            await(longest, () -> turnsOpened != opened);
        } catch (InterruptedException e) {
            throw RequestRefusedException.noActiveGame();
        }
    }

    synchronized Registration register(String key) throws RequestRefusedException {
        if (phase == Phase.BREAK) {
            throw RequestRefusedException.noActiveGame();
        }
        RegisteredTeam remote = remoteTeams.containsKey(key) ? remoteTeams.get(key) : seat(key);
        Registration.Builder registration =
                Registration.builder().realm(realm()).name(remote.name);
        // The protocol uses whole seconds. They are rounded away from zero, so that the sign always shows the phase.
        if (phase == Phase.PLAYING) {
            return registration
                    .lobbyEndsIn(
                            Duration.ofSeconds(Math.min(-1, lobby.timeLeft().toSeconds())))
                    .nextTurnIn(nextTurnIn(remote))
                    .build();
        }
        Duration left = lobby.announcement();
        Duration seconds = roundUp(left, ChronoUnit.SECONDS);
        timer.allowSleep(remote.team, seconds);
        return registration
                .lobbyEndsIn(seconds)
                .nextTurnIn(roundUp(left, ChronoUnit.MILLIS))
                .build();
    }

    private RegisteredTeam seat(String key) throws RequestRefusedException {
        if (lobby.hasEnded() || lobby.isFull()) {
            throw RequestRefusedException.tooLate(
                    phase == Phase.LOBBY && lobby.isFull() ? " for new teams: all seats are taken" : "");
        }
        String nextName = "team-" + (names.size() + 1);
        RegisteredTeam remote = new RegisteredTeam(remoteTeams.size(), names.computeIfAbsent(key, unused -> nextName));
        remoteTeams.put(key, remote);
        lobby.seatTeam();
        notifyAll();
        return remote;
    }

    synchronized Arena arena(String key) throws RequestRefusedException {
        // Do not show a turn that should be over, or a bot that slept until its end would play it again.
        if (phase == Phase.PLAYING && remoteTeams.containsKey(key) && isTurnDue()) {
            awaitNextTurn(LONGEST_WAIT_FOR_TURN);
        }
        return view(remote(key));
    }

    private boolean isTurnDue() {
        return timer.timeLeft().toNanos() <= 0 || haveAllSentOrders();
    }

    private Arena view(RegisteredTeam remote) {
        if (match == null) {
            if (lobby.canEndEarly()) {
                timer.allowSleep(remote.team, LOBBY_POLL);
            }
            return Arena.builder().build();
        }
        if (timer.noteAwake(remote.team)) {
            notifyAll();
        }
        remote.counter.turnShown(turn);
        return match.arena(remote.team).toBuilder()
                .nextTurnIn(nextTurnIn(remote))
                .build();
    }

    synchronized MoveReply move(String key, MoveRequest request) throws RequestRefusedException {
        RegisteredTeam remote = remote(key);
        if (match == null) {
            return MoveReply.of(
                    view(remote),
                    request.moves().stream()
                            .<OrderError>map(move -> new OrderError.NotFound(move.antId()))
                            .toList());
        }
        List<OrderError> errors = match.submit(remote.team, request).stream()
                .map(OrderError::parse)
                .toList();
        remote.hasSentOrders = true;
        remote.counter.ordersReceived(turn, errors);
        MoveReply reply = MoveReply.of(view(remote), errors);
        if (haveAllSentOrders()) {
            // The last team is answered after the step, so that its next request finds the next turn.
            notifyAll();
            awaitNextTurn(LONGEST_HOLD);
        }
        return reply;
    }

    synchronized Logs logs(String key) throws RequestRefusedException {
        return remote(key).logs();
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

    /** Counts a refused request, if it came from a team of the current round. */
    synchronized void noteRefused(String key, String reason, String message) {
        RegisteredTeam remote = remoteTeams.get(key);
        if (remote != null && phase != Phase.BREAK) {
            remote.counter.requestRefused(reason, message);
        }
    }

    synchronized List<RemoteTeamStats> remoteTeams() {
        int endedTurns = phase == Phase.LOBBY ? 0 : turn - 1;
        return remoteTeams.values().stream()
                .map(remote -> remote.counter.stats(endedTurns))
                .toList();
    }

    synchronized Standings standings() {
        return standings;
    }

    /**
     * Returns the team for a token's digest. If the lobby has ended, it first waits for turn 1, so that the team never
     * sees the lobby again.
     */
    private RegisteredTeam remote(String key) throws RequestRefusedException {
        if (phase == Phase.LOBBY && remoteTeams.containsKey(key) && lobby.hasEnded()) {
            awaitNextTurn(LONGEST_WAIT_FOR_ROUND);
        }
        RegisteredTeam remote = remoteTeams.get(key);
        if (phase == Phase.BREAK) {
            throw RequestRefusedException.noActiveGame();
        }
        if (remote == null) {
            throw RequestRefusedException.notRegistered();
        }
        remote.noteRequest();
        return remote;
    }

    private Duration nextTurnIn(RegisteredTeam remote) {
        return settings.lockstep() && remote.hasSentOrders
                ? SOON
                : roundUp(timer.announceTo(remote.team), ChronoUnit.MILLIS);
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
