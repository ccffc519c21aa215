package dev.hexpulse.examples.jellybean;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.testing.Ran;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapFileTest {
    @Test
    void aMapIsTakenFromAFrameInALog(@TempDir Path folder) throws IOException {
        Path rows = Files.writeString(folder.resolve("rows"), ".....\n..I..\n.....");
        Referee referee = new Referee(Board.parse(Files.readString(rows)), Referee.TICKS, new Random(1));
        Path log =
                Files.writeString(folder.resolve("log"), "12:00:01 INFO frame: " + Frame.JSON.write(referee.view(0)));
        assertThat(Ran.of(Main.harness()::execute, "simulate", "--json", "--turns", 100, "--map", log)
                        .timeless())
                .isEqualTo(Ran.of(Main.harness()::execute, "simulate", "--json", "--turns", 100, "--map", rows)
                        .timeless());
    }
}
