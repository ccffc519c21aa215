package dev.hexpulse.bundler;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EntryHelpersTest {
    @Test
    void drawingKnobsAndTheWarmUpAreSmallAndSilentInAContest(@TempDir Path folder) throws Exception {
        Workspace workspace = new Workspace(folder).write(Map.of("Player.java", """
            import dev.hexpulse.client.transport.TurnInput;
            import dev.hexpulse.harness.game.Knob;
            import dev.hexpulse.harness.picture.*;
            import dev.hexpulse.hexgrid.Hex;

            class Player {
                static final int OUT_OF_RANGE = Knob.whole("guards", 20, 0, 12);

                public static void main(String[] args) {
                    new TurnInput(System.in).warmUp(1, () -> System.out.print("practice"));
                    DebugDraw.draw(canvas -> {
                        System.out.print("drawing");
                        Picture<Hex> picture = canvas.pointyHexes();
                        picture.ground(Hex.ORIGIN, Look.of("sand"));
                        picture.piece(1, 0, Look.of("tank"), Hex.ORIGIN).health(1, 2);
                        picture.layer("danger").heat(Hex.ORIGIN, 3);
                    });
                    System.out.print(OUT_OF_RANGE);
                }
            }
            """));
        workspace.bundle("Player").result();
        assertThat(workspace.bundled().length()).isLessThanOrEqualTo(8_000);
        assertThat(workspace.runBundle()).isEqualTo("20");
    }
}
