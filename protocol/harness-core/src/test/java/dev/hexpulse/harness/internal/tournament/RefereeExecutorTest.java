package dev.hexpulse.harness.internal.tournament;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.hexpulse.harness.internal.match.BotVariant;
import dev.hexpulse.harness.internal.match.RoundRecord;
import dev.hexpulse.harness.internal.process.ProgramLogs;
import dev.hexpulse.testing.Programs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RefereeExecutorTest {
    @TempDir
    Path folder;

    private List<String> warnings(String script, String bot) throws Exception {
        assumeTrue(Programs.has("sh"), "there is no sh");
        Path file = Files.writeString(folder.resolve("referee.sh"), script);
        try (MatchExecutor executor = new RefereeExecutor(
                new CommandReferee(new RefereeCommand("sh '" + file + "' {seed} {1} {2}", null), Duration.ofMinutes(1)),
                List.of("a", "b"),
                Map.of("a", bot, "b", "2"),
                ProgramLogs.NONE)) {
            for (long seed : List.of(8L, 7L)) {
                executor.play(new RoundRecord.Key(seed, 0), List.of(BotVariant.of("a"), BotVariant.of("b")));
            }
            return executor.warnings();
        }
    }

    @Test
    void aRefereeThatIgnoresTheSeedIsNoticed() throws Exception {
        assertThat(warnings("echo 1; echo 2; echo seed=5137286293271924522", "1"))
                .singleElement()
                .asString()
                .contains("seed=5137286293271924522", "the seed 7", "not paired");
        assertThat(warnings("echo 1; echo 2; echo seed=$1", "1")).isEmpty();
    }

    @Test
    void aFurtherNumberAndAHiddenProgramAreNamed() throws Exception {
        assertThat(warnings("echo 1 2 3", "sh -c ./bot"))
                .satisfiesExactly(
                        first -> assertThat(first).contains("more numbers than there are seats"),
                        second -> assertThat(second).contains("the bot a", "a rebuild cannot be noticed"));
    }
}
