package dev.hexpulse.examples.jellybean;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.examples.kit.Dice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapFileTest {
    @Test
    void aMapIsTakenFromAFrameInALog(@TempDir Path folder) throws IOException {
        Path rows = Files.writeString(folder.resolve("rows"), ".....\n..I..\n.....");
        Referee referee = new Referee(Board.parse(Files.readString(rows)), new Dice(1));
        Path log = Files.writeString(
                folder.resolve("log"), "12:00:01 INFO frame: " + Frame.JSON.write(referee.frame(referee.beans.get(0))));
        assertThat(new Simulation().play(new Dice(1), Optional.of(log)))
                .isEqualTo(new Simulation().play(new Dice(1), Optional.of(rows)));
    }
}
