package dev.hexpulse.client.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hexpulse.client.Bot;
import dev.hexpulse.client.Player;
import dev.hexpulse.client.api.ApiException;
import dev.hexpulse.client.api.DatsPulseClient;
import dev.hexpulse.client.api.Token;
import dev.hexpulse.client.transport.RateLimiter;
import dev.hexpulse.client.transport.Response;
import dev.hexpulse.client.transport.RetryAfter;
import dev.hexpulse.client.transport.Ticker;
import dev.hexpulse.client.transport.Transport;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.Rules;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The loop's timing, on a clock that only moves when it is slept on. */
class TurnLoopTest implements Ticker, Transport {
    private final AtomicLong thinking = new AtomicLong();
    private final List<Integer> calls = new ArrayList<>();
    private final List<Integer> endings = new ArrayList<>();
    private final List<Duration> arrivals = new ArrayList<>();
    private final List<Response> firstReplies = new ArrayList<>();
    private Supplier<Optional<FakeContest.Fault>> faults = Optional::empty;
    private Duration oneWay = Duration.ofMillis(20);
    private RateLimiter limiter = new RateLimiter(3, this);
    private Bot bot = turn -> {};
    private FakeContest contest;
    private long now;

    @Override
    public long nanoTime() {
        return now;
    }

    @Override
    public void sleep(Duration time) {
        now += Math.max(0, time.toNanos());
        assertThat(now).as("the loop ends").isLessThan(TimeUnit.HOURS.toNanos(5));
    }

    @Override
    public Response post(String path, String json, Duration timeout) throws IOException, InterruptedException {
        sleep(Duration.ofNanos(thinking.getAndSet(0)));
        return get(path, timeout);
    }

    @Override
    public Response get(String path, Duration timeout) throws IOException, InterruptedException {
        RateLimiter.Permit permit = limiter.acquire();
        FakeContest.Fault fault = faults.get().orElse(null);
        sleep(oneWay);
        contest.noteArrival();
        arrivals.add(Duration.ofNanos(now));
        if (!firstReplies.isEmpty()) {
            return firstReplies.remove(0);
        }
        Response response = fault == null || fault == FakeContest.Fault.HALF_A_BODY
                ? contest.answer(path)
                : new Response(fault == FakeContest.Fault.HTML_502 ? 502 : 429, "<html>", Duration.ZERO);
        if (fault == FakeContest.Fault.SILENCE
                || fault == FakeContest.Fault.HALF_A_BODY
                || timeout.compareTo(oneWay.multipliedBy(2)) < 0) {
            sleep(timeout.minus(oneWay));
            throw new SocketTimeoutException();
        }
        sleep(oneWay);
        if (fault == FakeContest.Fault.RESET) {
            throw new IOException("reset");
        }
        return new Response(response.status(), response.body(), permit.answered());
    }

    private DatsPulseClient client() {
        return DatsPulseClient.builder(URI.create("http://127.0.0.1:1"), Token.of("t"))
                .ticker(this)
                .transport(this)
                .build();
    }

    private void play(int rounds) throws Exception {
        PlayListener listener = new PlayListener() {
            @Override
            public void turnSeen(Arena arena) {
                calls.add(arena.turn());
            }

            @Override
            public void roundEnded(Arena last) {
                endings.add(last.turn());
            }
        };
        new TurnLoop(client(), new Player(() -> bot, Rules.FINALS), listener, this).play(rounds);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void itPlaysEachTurnOnceAndRegistersForTheNextRound(boolean frozenEnd) throws Exception {
        contest = new FakeContest(3, this::nanoTime);
        contest.freezesAtTheEnd = frozenEnd;
        play(2);
        assertThat(calls).containsExactly(1, 2, 3, 1, 2, 3);
        assertThat(endings).containsExactly(3, 3);
        assertThat(contest.turnsWithOrders).hasSize(6);
    }

    @ParameterizedTest
    @CsvSource({"429, busy", "503, busy", "400, no active game"})
    void theLoopWaitsAsLongAsRetryAfterAsks(int status, String body) throws Exception {
        contest = new FakeContest(3, this::nanoTime);
        firstReplies.add(Response.of(status, body).withHeader("Retry-After", "7"));
        play(1);
        assertThat(arrivals.get(1).minus(arrivals.get(0))).isEqualTo(oneWay.plusSeconds(7));
        assertThat(contest.turnsWithOrders).isNotEmpty();
    }

    @Test
    void aSingleCallWaitsForRetryAfterOnlyWithinItsTimeLimit() throws Exception {
        contest = new FakeContest(3, this::nanoTime);
        firstReplies.add(Response.of(429, "").withHeader("Retry-After", "1"));
        firstReplies.add(Response.of(429, "").withHeader("Retry-After", "60"));
        assertThatThrownBy(client()::register)
                .isInstanceOfSatisfying(
                        ApiException.class, e -> assertThat(RetryAfter.of(e)).contains(Duration.ofMinutes(1)));
        assertThat(arrivals).containsExactly(oneWay, oneWay.multipliedBy(2).plusSeconds(1));
    }

    @Test
    void aTeamThatIsTooLateWaitsForTheNextRound() throws Exception {
        contest = new FakeContest(3, this::nanoTime);
        sleep(Duration.ofSeconds(5));
        play(1);
        assertThat(contest.turnsWithOrders).containsOnly("1/1", "1/2", "1/3");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void withOneRequestInFiveFailingOrdersStillArriveWithinTheRateLimit(int seed) throws Exception {
        Random random = new Random(seed);
        faults = () -> FakeContest.Fault.oneInFive(random);
        contest = new FakeContest(2000, this::nanoTime);
        play(1);
        assertThat(contest.turnsWithOrders.size()).isGreaterThanOrEqualTo(1980);
        assertThat(contest.mostRequestsInASecond()).isEqualTo(3);
        assertThat(calls).doesNotHaveDuplicates();
    }

    @Test
    void aSlowServerIsGivenMoreTime() throws Exception {
        oneWay = Duration.ofMillis(260);
        contest = new FakeContest(100, this::nanoTime);
        play(1);
        assertThat(contest.turnsWithOrders.size()).isGreaterThanOrEqualTo(98);
    }

    @Test
    void aServerThatNeverAnswersIsGivenUp() {
        contest = new FakeContest(1, this::nanoTime);
        faults = () -> Optional.of(FakeContest.Fault.RESET);
        assertThatThrownBy(() -> play(1)).isInstanceOf(ApiException.class).hasMessage("reset");
        assertThat(Duration.ofNanos(now)).isBetween(Duration.ofSeconds(10), Duration.ofSeconds(20));
    }

    @ParameterizedTest
    @CsvSource({"2000, 85, 20", "2000, 141, 20", "2000, 141, 150", "300, 100, 1", "100, 20, 5", "100, 0, 1"})
    void aBotThatUsesAllItsTimeLosesNoTurnToTheCountdownsMargin(int turnMillis, int marginMillis, int oneWayMillis)
            throws Exception {
        limiter = new RateLimiter(turnMillis < 1000 ? 0 : 3, this);
        oneWay = Duration.ofMillis(oneWayMillis);
        bot = turn -> thinking.set(turn.timeLeft().toNanos());
        contest = new FakeContest(50, this::nanoTime);
        contest.turnLength = Duration.ofMillis(turnMillis);
        contest.margin = Duration.ofMillis(marginMillis);
        play(1);
        assertThat(calls).hasSize(50).doesNotHaveDuplicates();
        assertThat(contest.turnsWithOrders).hasSize(50);
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 300, 600})
    void shortTurnsAfterALongLobbyArePlayedFromTheFirst(int lobbyTurns) throws Exception {
        limiter = new RateLimiter(0, this);
        oneWay = Duration.ofMillis(1);
        contest = new FakeContest(10, this::nanoTime);
        contest.turnLength = Duration.ofMillis(50);
        contest.margin = Duration.ofMillis(10);
        contest.lobbyTurns = lobbyTurns;
        play(1);
        assertThat(contest.turnsWithOrders).hasSize(10);
    }

    @Test
    void afterAMinuteOfSilenceItIsBackWithinATurn() throws Exception {
        contest = new FakeContest(100, this::nanoTime);
        faults = () -> Optional.of(FakeContest.Fault.SILENCE)
                .filter(fault -> now >= TimeUnit.SECONDS.toNanos(20) && now < TimeUnit.SECONDS.toNanos(80));
        play(1);
        assertThat(contest.turnsWithOrders.size()).isBetween(69, 70);
    }

    @Test
    void runningOutOfMemoryCostsOnlyThatTurn() throws Exception {
        contest = new FakeContest(3, this::nanoTime);
        bot = turn -> {
            if (turn.number() == 2) {
                throw new OutOfMemoryError("Java heap space");
            }
        };
        play(1);
        assertThat(calls).containsExactly(1, 2, 3);
    }
}
