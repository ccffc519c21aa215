package dev.hexpulse.client.transport.polling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hexpulse.client.transport.FakeTicker;
import dev.hexpulse.client.transport.Response;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A contest without registration, whose state is the turn's number: rounds of ten 1 s turns, with 5 s between. */
class PollingLoopTest implements PolledContest<Long, Long>, PollListener<Long, Long> {
    private static final Duration ONE_WAY = Duration.ofMillis(20);

    private enum Break {
        REFUSAL,
        LOBBY,
        FROZEN
    }

    @FunctionalInterface
    private interface Fault {
        void strike(Duration timeout) throws IOException;
    }

    private final FakeTicker ticker = new FakeTicker();
    private final List<Long> seen = new ArrayList<>();
    private final List<Long> sent = new ArrayList<>();
    private final List<Long> lost = new ArrayList<>();
    private final List<Long> inTime = new ArrayList<>();
    private final List<Long> endings = new ArrayList<>();
    private final List<String> reasons = new ArrayList<>();
    private PolledBot<Long, Long> bot = (turn, time) -> turn;
    private Fault fault = timeout -> {};
    private Break between = Break.REFUSAL;
    private boolean repliesWithState = true;
    private int turns = 10;
    private int botsMade;
    private int requests;

    private long serverTurn() {
        return ticker.elapsed().toSeconds() % (turns + 5);
    }

    @Override
    public Poll<Long> look(Duration timeout) throws IOException {
        return submit(-1L, timeout);
    }

    @Override
    public Poll<Long> submit(Long orders, Duration timeout) throws IOException {
        requests++;
        fault.strike(timeout);
        ticker.sleep(ONE_WAY);
        long turn = serverTurn();
        Duration countdown = Duration.ofSeconds(1).minusNanos(ticker.elapsed().toNanosPart());
        ticker.sleep(ONE_WAY);
        if (turn >= turns && between == Break.REFUSAL) {
            throw new RefusalException(RefusalException.Kind.NO_ROUND, "no round");
        } else if (turn >= turns && between == Break.LOBBY) {
            return Poll.lobby("the next");
        } else if (orders == turn) {
            inTime.add(turn);
        }
        long shown = Math.min(turn, turns - 1);
        return orders < 0 || repliesWithState
                ? Poll.turn(shown, shown, countdown, ONE_WAY.multipliedBy(2))
                : Poll.accepted();
    }

    @Override
    public void waiting(String reason) {
        reasons.add(reason);
    }

    @Override
    public void turnSeen(Long turn) {
        seen.add(turn);
    }

    @Override
    public void ordersSent(Long turn, Long orders, Optional<Long> reply) {
        assertThat(reply).isEqualTo(Optional.of(turn).filter(state -> repliesWithState));
        sent.add(orders);
    }

    @Override
    public void ordersLost(Long turn, Long orders) {
        lost.add(orders);
    }

    @Override
    public void roundEnded(Long last) {
        endings.add(last);
    }

    private PollingLoop<Long, Long> loop() {
        return new PollingLoop<>(
                this,
                first -> {
                    botsMade++;
                    return bot;
                },
                this,
                ticker);
    }

    private void failBetween(int from, int until, IOException failure) {
        fault = timeout -> {
            if (ticker.elapsed().toSeconds() >= from && ticker.elapsed().toSeconds() < until) {
                throw failure;
            }
        };
    }

    private static List<Long> range(long from, long until) {
        return LongStream.range(from, until).boxed().toList();
    }

    @ParameterizedTest
    @CsvSource({"REFUSAL, true", "REFUSAL, false", "LOBBY, true", "FROZEN, true"})
    void eachTurnIsPlayedOnceAndEachRoundByAFreshBot(Break between, boolean repliesWithState) throws Exception {
        this.between = between;
        this.repliesWithState = repliesWithState;
        loop().play(2);
        List<Long> both =
                Stream.of(range(0, 10), range(0, 10)).flatMap(List::stream).toList();
        assertThat(List.of(seen, sent, inTime)).containsOnly(both);
        assertThat(endings).containsExactly(9L, 9L);
        assertThat(botsMade).isEqualTo(2);
    }

    @Test
    void aTurnTakesTwoRequestsAndABotMayUseAllItsTime() throws Exception {
        bot = (turn, time) -> {
            assertThat(time).isGreaterThan(Duration.ofMillis(450));
            ticker.sleep(time);
            return turn;
        };
        loop().play(1);
        assertThat(inTime).isEqualTo(range(0, 10));
        assertThat(requests).isEqualTo(21);
    }

    @Test
    void lateOrdersAreReportedAndTheTurnInTheirReplyIsPlayedAtOnce() throws Exception {
        bot = (turn, time) -> {
            ticker.sleep(Duration.ofMillis(turn == 3 ? 1_100 : 0));
            return turn;
        };
        loop().play(1);
        assertThat(lost).containsExactly(3L);
        assertThat(inTime).hasSize(9).contains(4L);
        assertThat(requests).isEqualTo(20);
    }

    @Test
    void aBotThatThrowsOrRunsOutOfMemoryLosesOnlyThatTurn() throws Exception {
        bot = (turn, time) -> switch (turn.intValue()) {
            case 1 -> throw new IllegalStateException("oops");
            case 2 -> throw new OutOfMemoryError();
            case 3 -> throw new StackOverflowError();
            case 4 -> null;
            default -> turn;
        };
        loop().play(1);
        assertThat(sent).containsExactly(0L, 5L, 6L, 7L, 8L, 9L);
        assertThat(reasons).anyMatch(reason -> reason.contains("oops")).anyMatch(reason -> reason.contains("-Xmx"));
    }

    @Test
    void theFallbackIsSentForABotThatFails() throws Exception {
        bot = new PolledBot<>() {
            @Override
            public Long play(Long turn, Duration time) {
                throw new OutOfMemoryError();
            }

            @Override
            public Optional<Long> fallback(Long turn) {
                return Optional.of(turn);
            }
        };
        loop().play(1);
        assertThat(inTime).isEqualTo(range(0, 10));
    }

    @Test
    void anInterruptStopsPlay() {
        bot = (turn, time) -> {
            throw new InterruptedException();
        };
        assertThatThrownBy(loop()::playForever).isInstanceOf(InterruptedException.class);
    }

    @Test
    void requestsThatHangFailOrCannotBeParsedAreTriedAgainWithinTheTurn() throws Exception {
        fault = timeout -> {
            switch (requests % 7) {
                case 1 -> throw new IOException("reset");
                case 3 -> throw new NumberFormatException("<html>");
                case 5 -> {
                    ticker.sleep(timeout);
                    throw new SocketTimeoutException();
                }
                default -> {}
            }
        };
        loop().play(1);
        assertThat(List.of(seen, inTime)).containsOnly(range(0, 10));
    }

    @ParameterizedTest
    @CsvSource({"0, 10", "3, 123"})
    void aServerIsGivenUpSoonerIfItNeverAnswered(int failsFrom, int givenUpAt) {
        IOException failure = new IOException("gone");
        failBetween(failsFrom, 1_000, failure);
        assertThatThrownBy(() -> loop().play(1)).isSameAs(failure);
        assertThat(ticker.elapsed().toSeconds()).isEqualTo(givenUpAt);
        assertThat(reasons).containsOnly("for the server: gone");
    }

    @Test
    void playingForeverOutlastsAnyOutageAndEndsOnlyWithAFinalRefusal() {
        turns = 5_000;
        failBetween(3, 3_600, new IOException("gone"));
        Fault outage = fault;
        fault = timeout -> {
            outage.strike(timeout);
            RefusalException.requireSuccess(new Response(serverTurn() == 3_602 ? 401 : 204, "", Duration.ZERO));
        };
        assertThatThrownBy(loop()::playForever).hasMessageContaining("401; check the token");
        assertThat(inTime).containsExactly(0L, 1L, 2L, 3_600L, 3_601L);
        assertThat(ticker.elapsed().toSeconds()).isEqualTo(3_602);
    }

    @Test
    void beingRateLimitedDoesNotCountAsAnOutage() throws Exception {
        turns = 300;
        fault = timeout ->
                RefusalException.requireSuccess(new Response(serverTurn() < 290 ? 429 : 200, "", Duration.ZERO));
        loop().play(1);
        assertThat(inTime).isEqualTo(range(290, 300));
    }

    /** Answers one request with Retry-After, and returns the times of that request and of all later ones. */
    private List<Duration> askToWait(int request, int status, int seconds) {
        List<Duration> times = new ArrayList<>();
        fault = timeout -> {
            if (requests >= request) {
                times.add(ticker.elapsed());
            }
            if (requests == request) {
                RefusalException.requireSuccess(Response.of(status, "").withHeader("Retry-After", "" + seconds));
            }
        };
        return times;
    }

    @ParameterizedTest
    @CsvSource({"3, 429, 1", "3, 429, 200", "3, 503, 30", "4, 429, 1", "4, 503, 30"})
    void noRequestIsSentBeforeRetryAfterHasPassed(int request, int status, int seconds) throws Exception {
        turns = 300;
        List<Duration> times = askToWait(request, status, seconds);
        loop().play(1);
        assertThat(times.get(1).minus(times.get(0))).hasSeconds(seconds);
        assertThat(inTime).containsAll(range(2 + seconds, 300));
        assertThat(lost).isEqualTo(request == 4 ? List.of(1L) : List.of());
    }

    @Test
    void aRetryAfterDoesNotExtendTheLimitForAnOutage() {
        fault = timeout -> {
            if (ticker.elapsed().toSeconds() >= 3) {
                RefusalException.requireSuccess(Response.of(503, "").withHeader("Retry-After", "3600"));
            }
        };
        assertThatThrownBy(() -> loop().play(1)).hasMessageContaining("503");
        assertThat(ticker.elapsed().toSeconds()).isEqualTo(123);
        assertThat(reasons).contains("for 120 s, as the server asked with Retry-After");
    }

    @Test
    void theLastTurnOfARoundThatIsStillShownIsNotTakenForANewRound() throws Exception {
        PolledContest<Long, Long> frozen = new PolledContest<>() {
            @Override
            public Poll<Long> look(Duration timeout) {
                long turn = ticker.elapsed().toSeconds() < 60 ? 9 : 0;
                return Poll.turn(turn, turn, Duration.ofSeconds(-1), Duration.ZERO);
            }

            @Override
            public Poll<Long> submit(Long orders, Duration timeout) {
                return look(timeout);
            }

            @Override
            public boolean hasEnded(Poll<Long> latest, Duration timeout) {
                return true;
            }
        };
        new PollingLoop<>(frozen, first -> bot, this, ticker).play(2);
        assertThat(List.of(seen, endings)).containsOnly(List.of(9L, 0L));
    }
}
