package dev.hexpulse.simulator.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.Schedule;
import dev.hexpulse.simulator.map.MapStyle;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bots that sleep for whatever the server announces, on a clock that only the test moves. */
@Timeout(120)
class SleepingBotsTest {
    private static final int TURNS = 6;
    private static final int ROUNDS = 2;
    private static final MoveRequest NO_ORDERS = MoveRequest.of(List.of());

    private final List<LocalServerSettings.HouseBot> houseBots = new ArrayList<>();
    private LocalContest contest;
    private Thread clock;
    private volatile long now;

    /** Registers and sleeps through the lobby. Then, on each turn, it fetches the arena, sends orders and sleeps. */
    private final class Sleeper {
        final List<Integer> played = new ArrayList<>();
        int emptyArenas;
        long wakesAt;

        private final String token;
        private boolean registered;

        Sleeper(int startMillis) {
            token = "token-" + startMillis;
            wakesAt = TimeUnit.MILLISECONDS.toNanos(startMillis);
        }

        void wake() throws InterruptedException {
            Duration sleep = Duration.ofMillis(500);
            try {
                if (registered) {
                    Arena arena = contest.arena(token);
                    if (arena.isEmpty()) {
                        emptyArenas++;
                    } else {
                        played.add(arena.turn());
                        contest.move(token, NO_ORDERS);
                        sleep = arena.nextTurnIn();
                    }
                } else {
                    sleep = contest.register(token).lobbyEndsIn();
                    registered = true;
                }
            } catch (RequestRefusedException betweenRounds) {
                registered = false;
            }
            wakesAt = now + sleep.toNanos();
            pass(Duration.ZERO);
        }
    }

    private void start(int seats, Duration turn, Duration lobby, boolean lockstep) {
        Rules rules = Rules.builder().turns(TURNS).turnDuration(turn).build();
        LocalServerSettings settings = new LocalServerSettings(
                seats,
                houseBots,
                ROUNDS,
                rules,
                MapStyle.SCATTERED,
                1,
                lobby,
                0,
                lockstep,
                game -> {},
                result -> {},
                null);
        contest = new LocalContest(settings, () -> now);
        clock = new Thread(contest::run);
        clock.start();
    }

    @AfterEach
    void stop() {
        contest.stop();
    }

    /** Returns once the server has done all that is due by then. */
    private void pass(Duration time) throws InterruptedException {
        long waits;
        synchronized (contest) {
            now += time.toNanos();
            waits = clockWaits();
            contest.notifyAll();
        }
        while (clock.isAlive() && !(clockWaits() > waits && clock.getState() == Thread.State.TIMED_WAITING)) {
            Thread.sleep(1);
        }
    }

    private long clockWaits() {
        ThreadInfo info = ManagementFactory.getThreadMXBean().getThreadInfo(clock.getId());
        return info == null ? Long.MAX_VALUE : info.getWaitedCount();
    }

    private void play(List<Sleeper> bots, Duration step) throws InterruptedException {
        for (int steps = 0; clock.isAlive(); steps++) {
            assertThat(steps).as("the rounds end").isLessThan(10_000);
            for (Sleeper bot : bots) {
                while (bot.wakesAt <= now) {
                    bot.wake();
                }
            }
            pass(step);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "2000,     , false, 0,        false",
        " 100,     , false, 0,        false",
        " 100,    0, false, 0,        false",
        " 100,  300, false, 0,        false",
        " 100, 1500, false, 0 700,    false",
        " 100,     , false, 0 900 40, false",
        " 100,     , false, 0 4100,   true",
        " 500,     , true,  0,        false",
        " 500, 1500, true,  0 700,    false",
    })
    void theyPlayEveryTurnOfEveryRoundOnce(
            int turnMillis, Integer lobbyMillis, boolean lockstep, String starts, boolean wakesBeforeLobbyEnds)
            throws Exception {
        List<Sleeper> bots = new ArrayList<>();
        for (String start : starts.split(" ", -1)) {
            bots.add(new Sleeper(Integer.parseInt(start)));
        }
        Duration turn = Duration.ofMillis(turnMillis);
        start(bots.size(), turn, lobbyMillis == null ? null : Duration.ofMillis(lobbyMillis), lockstep);
        play(bots, Duration.ofMillis(Math.min(50, turnMillis / 5)));
        List<Integer> everyTurn =
                IntStream.range(0, ROUNDS * TURNS).mapToObj(i -> i % TURNS + 1).toList();
        assertThat(bots).allSatisfy(bot -> assertThat(bot.played).isEqualTo(everyTurn));
        assertThat(bots.get(0).emptyArenas > 0).isEqualTo(wakesBeforeLobbyEnds);
    }

    @ParameterizedTest
    @CsvSource({"2000, 100", "500, 100", "100, 20"})
    void theCountdownRunsPastTheEndOfTheTurn(int turnMillis, int marginMillis) throws Exception {
        start(1, Duration.ofMillis(turnMillis), null, false);
        contest.register("a");
        assertThat(contest.arena("a").nextTurnIn()).hasMillis(turnMillis + marginMillis);
        pass(Duration.ofMillis(turnMillis - 1));
        assertThat(contest.move("a", NO_ORDERS).arena().nextTurnIn()).hasMillis(1 + marginMillis);
        assertThat(contest.register("a").nextTurnIn()).hasMillis(1 + marginMillis);
        pass(Duration.ofMillis(1));
        assertThat(contest.arena("a").turn()).isEqualTo(2);
    }

    @Test
    void aLobbyWithFreeSeatsIsAnnouncedAFewSecondsAtATimeInTheScheduleToo() throws Exception {
        start(2, Duration.ofSeconds(2), null, false);
        assertThat(contest.register("a").lobbyEndsIn()).hasSeconds(3);
        pass(Duration.ofSeconds(100));
        assertThat(contest.register("a").lobbyEndsIn()).hasSeconds(3);
        Schedule schedule = contest.schedule();
        assertThat(schedule.active().orElseThrow().endAt())
                .isBeforeOrEqualTo(schedule.now().plusSeconds(3 + 2 * TURNS + 1));
        pass(Duration.ofSeconds(200));
        assertThat(contest.register("a").lobbyEndsIn()).isNegative();
        assertThatThrownBy(() -> contest.register("b")).hasMessageContaining("too late");
    }

    @Test
    void aLockstepTurnTimesOutATurnAfterTheTeamHasSeenIt() throws Exception {
        start(1, Duration.ofSeconds(2), null, true);
        contest.register("a");
        contest.move("a", NO_ORDERS);
        contest.arena("a");
        contest.move("a", NO_ORDERS);
        assertThat(contest.arena("a").nextTurnIn()).hasMillis(2_100);
        pass(Duration.ofSeconds(2));
        assertThat(contest.arena("a").turn()).isEqualTo(4);
    }

    @Test
    void aTurnThatASlowHouseBotKeepsOpenIsNotShownAgain() throws Exception {
        CompletableFuture<Void> thought = new CompletableFuture<>();
        houseBots.add(new LocalServerSettings.HouseBot("slow", () -> turn -> thought.join()));
        start(1, Duration.ofSeconds(2), null, false);
        contest.register("a");
        now = contest.arena("a").nextTurnIn().toNanos();
        FutureTask<Arena> look = new FutureTask<>(() -> contest.arena("a"));
        Thread looker = new Thread(look);
        looker.start();
        while (looker.isAlive() && looker.getState() != Thread.State.TIMED_WAITING) {
            Thread.sleep(1);
        }
        thought.complete(null);
        assertThat(look.get().turn()).isEqualTo(2);
    }

    @Test
    void eachTurnIsOnTimeLateOrMissed() throws Exception {
        Duration turn = Duration.ofSeconds(2);
        start(1, turn, Duration.ZERO, false);
        contest.register("t");
        assertThat(contest.arena("t").turn()).isOne();
        contest.move("t", NO_ORDERS);
        contest.move("t", NO_ORDERS);
        pass(turn);
        assertThat(contest.arena("t").turn()).isEqualTo(2);
        pass(turn);
        // These orders are late for turn 2. The next ones answer turn 3, which their reply has shown.
        contest.move("t", NO_ORDERS);
        contest.move("t", NO_ORDERS);
        pass(turn);
        // A bot need not look before it sends orders.
        contest.move("t", NO_ORDERS);
        pass(turn);
        assertThat(contest.remoteTeams().get(0))
                .extracting(RemoteTeamStats::lateTurns, RemoteTeamStats::missedTurns)
                .containsExactly(1, 0);
        assertThat(contest.arena("t").turn()).isEqualTo(5);
        pass(turn);
        pass(turn);
        assertThat(contest.currentRound()).isEmpty();
        assertThat(contest.remoteTeams().get(0))
                .extracting(RemoteTeamStats::lateTurns, RemoteTeamStats::missedTurns)
                .containsExactly(1, 2);
    }
}
