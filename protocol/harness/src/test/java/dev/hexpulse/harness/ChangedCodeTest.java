package dev.hexpulse.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A game that registers its bots in the referee's own class, as the game starter does, is changed in one place. */
class ChangedCodeTest {
    private static final String GAME = """
        import dev.hexpulse.harness.Harness;
        import dev.hexpulse.harness.game.*;

        public class Game implements TurnGame<Integer, Integer> {
            final long[] scores = new long[2];
            int turn;

            Game(int first) { turn = first; }
            public int seats() { return 2; }
            public boolean isOver() { return turn > dev.hexpulse.records.Extra.one(); }
            public Integer view(int seat) { return switch (seat) { case 0, 1, 2 -> 4; default -> 6; }; }
            public long score(int team) { return switch (team) { case 99, 9999 -> 0; default -> scores[team]; }; }
            public void step(Actions<Integer> bids) { scores[0] += bids.get(0).orElse(0); turn++; }

            public static Harness<Integer, Integer> harness() {
                return Harness.<Integer, Integer>of("game", start -> new Game(Rules.first()))
                        .bot("a", () -> Bots::bid)
                        .seededBot("b", seed -> view -> Bots.bid(view) + 1);
            }
        }
        class Rules { static int first() { return RULES; } }
        class Bots { static Integer bid(Integer view) { return BOTS; } }
        """;
    private static final String STATE_GAME = """
        import dev.hexpulse.gametree.*;
        import dev.hexpulse.harness.Harness;

        public class Game {
            public static Harness<?, ?> harness() {
                return Harness.ofState("game", start -> new Count(), () -> Bots::value);
            }
        }
        class Count implements GameState<Count> {
            int moves;
            public int playerToMove() { return moves % 2; }
            public boolean isOver() { return moves > 2 + RULES; }
            public void legalMoves(Moves legal) { legal.add(0); }
            public void play(int move) { moves++; }
            public double result(int player) { return 0.5; }
            public Count copy() { Count copy = new Count(); copy.moves = moves; return copy; }
        }
        class Bots { static double value(Count count, int player) { return BOTS; } }
        """;
    private static final String RECORDS =
            "package dev.hexpulse.records; public class Extra { public static int one() { int x = BUILD; return 1; } }";

    @TempDir
    Path folder;

    private Run play(int rules, int bots, int records) throws Exception {
        return play(GAME, "a,b", rules, bots, records);
    }

    private Run play(String source, String names, int rules, int bots, int records) throws Exception {
        Path game = Files.writeString(
                folder.resolve("Game.java"), source.replace("RULES", "" + rules).replace("BOTS", "" + bots));
        Path extra = Files.writeString(folder.resolve("Extra.java"), RECORDS.replace("BUILD", "" + records));
        String[] arguments = {
            "-proc:none",
            "-cp",
            System.getProperty("java.class.path"),
            "-d",
            folder.toString(),
            game.toString(),
            extra.toString()
        };
        assertThat(ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, arguments))
                .isZero();
        try (var loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            var harness = (Harness<?, ?>)
                    loader.loadClass("Game").getMethod("harness").invoke(null);
            return Run.of(
                    harness::execute,
                    "tournament --seeds 1 --bots " + names + " --results",
                    folder.resolve("results").toString());
        }
    }

    @Test
    void whatHasChangedIsNamed() throws Exception {
        play(0, 1, 1).succeeded();
        play(0, 1, 2).succeeded();
        play(0, 2, 1).assertRefused(1, "another version of the bot a");
        play(1, 1, 1).assertRefused(1, "another version of the referee");
    }

    @Test
    void aChangedStateIsAnotherRefereeAndAChangedEvaluatorAnotherBot() throws Exception {
        play(STATE_GAME, "mcts,alphabeta", 0, 1, 1).succeeded();
        assertThat(play(STATE_GAME, "mcts,alphabeta", 0, 1, 1).err()).contains("2 of 2 rounds are in the results");
        play(STATE_GAME, "mcts,random", 0, 2, 1).succeeded();
        play(STATE_GAME, "mcts,alphabeta", 0, 2, 1).assertRefused(1, "another version of the bot alphabeta");
        play(STATE_GAME, "mcts,random", 1, 1, 1).assertRefused(1, "another version of the referee");
    }
}
