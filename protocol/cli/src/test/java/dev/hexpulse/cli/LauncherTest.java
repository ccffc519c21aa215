package dev.hexpulse.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
            simulate --turns many            | 'many' is not an int
            simulate --map moon              | choose from scattered
            repeat                           | FILE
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
}
