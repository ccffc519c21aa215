package dev.hexpulse.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.testing.Programs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Two builds of one small game, whose classes are package-private, as a user's are. */
@Timeout(120)
class YesterdaysJarTest {
    private static final String GAME = """
        import dev.hexpulse.harness.*;
        import dev.hexpulse.harness.game.*;

        record View(int turn) {}
        class Game implements TurnGame<View, Integer> {
            long[] points = new long[2];
            int turn;
            public int seats() { return 2; }
            public boolean isOver() { return turn == 1; }
            public View view(int seat) { return new View(turn); }
            public long score(int team) { return points[team]; }
            public void step(Actions<Integer> bids) {
                java.util.Arrays.setAll(points, seat -> bids.get(seat).orElse(0));
                turn++;
            }
            public static void main(String[] args) {
                Harness.of("game", start -> new Game()).bot("mine", () -> new Mine(%d)).launch(args);
            }
        }
        record Mine(int bid) implements Strategy<View, Integer> {
            enum Mood { CALM }
            public Integer act(View view) {
                java.util.function.Function<Mood[], Integer> rule = moods -> bid + view.turn() + Helper.extra();
                return rule.apply(new Mood[] {Mood.valueOf("CALM")});
            }
        }
        class Helper { static int extra() { return %d; } }
        """;

    @TempDir
    Path folder;

    private Path build(String name, int bid, int extra) throws IOException {
        Path classes = Files.createDirectory(folder.resolve(name));
        Path source = Files.writeString(folder.resolve("Game.java"), GAME.formatted(bid, extra));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-d", classes.toString(), source.toString()))
                .isZero();
        Path jar = folder.resolve(name + ".jar");
        assertThat(java.util.spi.ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(System.out, System.err, "cfe", jar.toString(), "Game", "-C", classes.toString(), "."))
                .isZero();
        return jar;
    }

    @Test
    void eachJarPlaysWhatItRegisteredWithItsOwnHelpers() throws Exception {
        String classPath = build("today", 1, 100) + File.pathSeparator + System.getProperty("java.class.path");
        String bots = "mine," + "mine@" + build("old", 2, 200) + "," + build("same", 1, 100);
        List<String> words = Programs.java(Harness.class);
        words.subList(words.size() - 2, words.size()).clear();
        words.addAll(List.of(
                classPath, "Game", "tournament", "--seeds", "1", "--json", "--think-ms", "60000", "--bots", bots));
        Process process = new ProcessBuilder(words).redirectErrorStream(true).start();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .containsSubsequence(
                        "\"score\":{\"value\":101", "\"score\":{\"value\":202", "\"score\":{\"value\":101");
    }
}
