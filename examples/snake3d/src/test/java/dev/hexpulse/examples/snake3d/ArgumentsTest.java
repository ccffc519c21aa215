package dev.hexpulse.examples.snake3d;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.testing.Ran;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArgumentsTest {
    @ParameterizedTest
    @ValueSource(strings = {"--schedule --rounds 2", "--rounds 0", "--rounds -1"})
    void roundsThatWouldNotBePlayedAreWrongUsage(String flags) {
        assertThat(Ran.of(ProtocolTest.game()::execute, (Object[]) flags.split(" ", -1))
                        .status())
                .isEqualTo(2);
    }

    @Test
    void aMapIsTakenFromAReplyInALog(@TempDir Path folder) throws IOException {
        InitialMap map = InitialMap.generate(new Random(1));
        String reply = Protocol.JSON.write(new Referee(map, 8, 1, new Random(1)).view(0));
        Path log = Files.writeString(folder.resolve("log"), "12:00:01 INFO {\"ts\":1,\"data\":" + reply + "}\n");
        assertThat(InitialMap.read(log)).isEqualTo(InitialMap.read(Files.writeString(folder.resolve("bare"), reply)));
    }
}
