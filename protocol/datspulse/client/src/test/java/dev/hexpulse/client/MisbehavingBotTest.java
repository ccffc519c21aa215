package dev.hexpulse.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.AntKind;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.Tile;
import dev.hexpulse.protocol.TileKind;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class MisbehavingBotTest {
    private static Arena turn(int number) {
        Ant ant = Ant.builder()
                .id("a")
                .kind(AntKind.WORKER)
                .health(130)
                .position(new Hex(1, 0))
                .build();
        List<Tile> tiles = Hex.ORIGIN.disc(4).stream()
                .map(hex -> Tile.of(hex, TileKind.PLAIN, 1))
                .toList();
        return Arena.builder().turn(number).ants(List.of(ant)).tiles(tiles).build();
    }

    private static void sendEast(Turn turn) {
        turn.send(turn.ants().get(0)).to(new Hex(3, 0));
    }

    @Test
    void theIntentsGivenBeforeACrashStillCount() {
        Player player = new Player(
                () -> turn -> {
                    sendEast(turn);
                    throw new StackOverflowError();
                },
                Rules.FINALS);
        assertThat(Stream.of(1, 2)
                        .map(number -> player.play(turn(number)).moves().size()))
                .containsExactly(1, 1);
        assertThat(player.crashes()).isEqualTo(2);
    }

    @Test
    void aBotThatHangsHasItsIntentsSentAndIsReplacedInTheEnd() throws InterruptedException {
        Semaphore never = new Semaphore(0);
        AtomicInteger made = new AtomicInteger();
        Player player = new Player(
                () -> {
                    boolean hangs = made.incrementAndGet() == 1;
                    return turn -> {
                        sendEast(turn);
                        never.acquireUninterruptibly(hangs ? 1 : 0);
                    };
                },
                Rules.FINALS);
        try {
            assertThat(player.play(turn(1), Duration.ofSeconds(2)).moves()).hasSize(1);
            for (int number = 2; number <= 4; number++) {
                assertThat(player.play(turn(number), Duration.ofMillis(5)).moves())
                        .isEmpty();
            }
            assertThat(player.play(turn(5), Duration.ofSeconds(30)).moves()).hasSize(1);
            assertThat(List.of(made.get(), player.overruns(), player.crashes())).containsExactly(2, 4, 0);
        } finally {
            never.release();
        }
    }
}
