package dev.hexpulse.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.hexgrid.Hex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LauncherTest {
    @Test
    void simulatePrintsOneJsonObjectWithTheTeamsInOrder() {
        Run run = Run.of(
                "simulate",
                "--bots",
                "explorer," + Run.Explorer.class.getName(),
                "--turns",
                "5",
                "--seed",
                "9",
                "--json");
        String tally =
                "\"place\":\\d,\"score\":\\d+,\"antsLost\":\\d+,\"orders\":\\d+,\"rejected\":0,\"selfBlocked\":0,"
                        + "\"crashes\":0,\"thinkMillisP99\":[\\d.]+[,}].*";
        assertThat(run.status()).isZero();
        assertThat(run.out().strip())
                .matches("\\{\"seed\":9,\"turns\":5,\"teams\":\\[\\{\"bot\":\"explorer\"," + tally + "Explorer\","
                        + tally + "]}");
        assertThat(run.err()).contains("turn 5 of 5");
    }

    @Test
    void flagsWithoutACommandSimulate() {
        assertThat(Run.of("--turns", "3").out().lines())
                .hasSize(9)
                .first()
                .isEqualTo("Standings after 3 turns, seed 1");
    }

    @Test
    void whatABotPrintsCannotSpoilTheJson() {
        Launcher chatty = Launcher.with("chatty", () -> turn -> System.out.println("hello"));
        assertThat(Run.of(chatty, "simulate", "--turns", "1", "--json").err()).contains("hello");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        simulat                          | there is no command 'simulat'
        simulate --sed 1                 | did you mean --seed?
        simulate --bots nobody           | choose from explorer
        simulate --bots java.lang.String | is no bot
        simulate --turns 0               | --turns must be from 1
        simulate --turns many            | --turns takes a whole number, not 'many'
        simulate --map moon              | choose from scattered
        repeat                           | FILE
        simulate --from-round 2          | --from-round has no effect
        """)
    void wrongUsageGetsOneLineAndStatusTwo(String command, String cause) {
        Run.of(command.split(" ")).assertRefused(2, cause);
    }

    @Test
    void aMissingOrBrokenFileGetsOneLineAndStatusOne(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("replies.json");
        Run.of("repeat", file.toString()).assertRefused(1, file + ": no such file");
        Files.writeString(file, "\n{\"turnNo\": []}");
        Run.of("repeat", file.toString())
                .assertRefused(1, file + ", line 2, column 12: $.turnNo: expected a whole number");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--token s3cret", "--token=s3cret", "DATSPULSE_TOKEN=s3cret", "--auth s3cret", "s3cret"})
    void aTokenAmongTheArgumentsIsNotEchoed(String token) {
        Run run = Run.of(("play --url http://127.0.0.1:1 " + token).split(" "));
        run.assertRefused(2, token.matches("(?i).*token.*") ? "DATSPULSE_TOKEN" : "--");
        assertThat(run.err()).doesNotContain("s3cret");
    }

    @Test
    void theVersionIsThatOfTheBuild() {
        assertThat(Run.of("--version").out()).matches("Hexpulse \\d+\\.\\d+\\S*\\s+");
    }

    @Test
    void resultsSayWhenAntsWereStuckForLong() {
        // Both workers want the one hex on which the first to arrive then stands for good.
        Launcher jam = Launcher.with("jam", () -> turn -> {
            List<Hex> ring = turn.world().spot().ring(3);
            turn.ants().forEach(ant -> turn.send(ant).to(ring.get(0)));
        });
        assertThat(Run.of(jam, "simulate", "--bots", "jam", "--turns", "40").out())
                .contains("ants stuck for ten turns");
        assertThat(Run.of("simulate", "--bots", "explorer", "--turns", "40").out())
                .doesNotContain("stuck");
    }
}
