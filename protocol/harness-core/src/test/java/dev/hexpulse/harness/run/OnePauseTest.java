package dev.hexpulse.harness.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.harness.game.Flags;
import dev.hexpulse.harness.game.GameDefinition;
import dev.hexpulse.harness.game.SelfTimedBot;
import dev.hexpulse.harness.internal.match.FailureRecord;
import dev.hexpulse.harness.result.TeamOutcome;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The bot uses 60% of its time, and once 170%. What is left of the next turn after that is too little for it. */
@Timeout(120)
class OnePauseTest {
    private static final Duration LIMIT = Duration.ofMillis(500);

    /** Ignores the interrupt, as a bot that is busy searching does. */
    private static Integer think(Integer turn) {
        long end = System.nanoTime() + LIMIT.toNanos() * (turn == 0 ? 170 : 60) / 100;
        while (end - System.nanoTime() > 0) {
            if (!Thread.interrupted()) {
                LockSupport.parkNanos(end - System.nanoTime());
            }
        }
        return 1;
    }

    private static <B> void assertLosesOneTurn(GameDefinition<B> game, B busy, B quick) throws Exception {
        TeamOutcome team = Competition.of(game)
                .bot("busy", () -> busy)
                .bot("quick", () -> quick)
                .flags(Flags.DEFAULTS.with(BiddingGame.TURNS, "2"))
                .thinkTime(LIMIT)
                .match()
                .play()
                .teams()
                .get(0);
        assertThat(team.overruns()).isOne();
        assertThat(team.failure()).contains(new FailureRecord(1, "timed out"));
    }

    @Test
    void aStrategyLosesOneTurn() throws Exception {
        assertLosesOneTurn(BiddingGame.GAME, OnePauseTest::think, turn -> 1);
    }

    private record TimedBot(BotInvoker<IntUnaryOperator> invoker) implements SelfTimedBot<Integer, Integer> {
        @Override
        public Integer act(Integer turn, Optional<Duration> limit) throws InterruptedException {
            return invoker.call(
                            turn,
                            bot -> bot.applyAsInt(turn),
                            System.nanoTime() + limit.orElseThrow().toNanos())
                    .orElse(0);
        }

        @Override
        public int crashes() {
            return invoker.crashes();
        }

        @Override
        public int overruns() {
            return invoker.overruns();
        }
    }

    @Test
    void aSelfTimedBotLosesOneTurn() throws Exception {
        GameDefinition<IntUnaryOperator> game = BiddingGame.builder(BiddingGame::new)
                .build(
                        IntUnaryOperator.class,
                        (round, seat, bots) ->
                                new TimedBot(new BotInvoker<>(bots, "the bot", System.getLogger("test"))));
        assertLosesOneTurn(game, OnePauseTest::think, turn -> 1);
    }
}
