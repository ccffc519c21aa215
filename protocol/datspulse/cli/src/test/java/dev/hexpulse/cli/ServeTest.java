package dev.hexpulse.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ServeTest {
    @Test
    void aPortInUseGetsOneLine() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Run.of("serve", "--port", String.valueOf(taken.getLocalPort())).assertRefused(1, "choose another --port");
        }
    }

    @Test
    void houseBotsAlonePlayTheRoundThatSimulateDoes() {
        Run served = Run.of(
                "serve --port 0 --seats 0 --bots explorer,explorer --lockstep --rounds 1 --turns 9 --json".split(" "));
        Run simulated = Run.of("simulate --bots explorer,explorer --turns 9 --json".split(" "));
        UnaryOperator<String> untimed = json -> json.strip().replaceAll("P99\":[\\d.]+", "");
        assertThat(served.out().lines().map(untimed))
                .satisfiesExactly(
                        first -> assertThat(first).matches("listening on http://127\\.0\\.0\\.1:\\d+"),
                        second -> assertThat(second).isEqualTo(untimed.apply(simulated.out())));
    }
}
