package dev.hexpulse.examples.snake3d;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.examples.kit.Commands;
import dev.hexpulse.examples.kit.Dice;
import dev.hexpulse.examples.kit.JsonServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArgumentsTest {
    @ParameterizedTest
    @ValueSource(strings = {"--schedule --rounds 2", "--rounds 0", "--rounds -1"})
    void roundsThatWouldNotBePlayedAreWrongUsage(String flags) throws IOException {
        try (JsonServer server = new JsonServer("127.0.0.1", 0, Map.of())) {
            String[] args = (flags + " --url http://127.0.0.1:" + server.port()).split(" ", -1);
            assertThat(Commands.run("snake3d", new Simulation(), new Play(Map.of(Play.TOKEN, "t")), args))
                    .isEqualTo(2);
        }
    }

    @Test
    void aMapIsTakenFromAReplyInALog(@TempDir Path folder) throws IOException {
        Landscape landscape = Landscape.generate(new Dice(1));
        String reply = Wire.JSON.write(new Referee(landscape, 1, new Dice(1)).state(0, List.of(), 1_000));
        Path log = Files.writeString(folder.resolve("log"), "12:00:01 INFO {\"ts\":1,\"data\":" + reply + "}\n");
        assertThat(Landscape.read(log)).isEqualTo(Landscape.read(Files.writeString(folder.resolve("bare"), reply)));
    }
}
