package dev.hexpulse.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Plays the bots of another build of a game whose rules are a {@code GameState}. */
@Timeout(120)
class YesterdaysStateTest {
    /** One class with the rules, the evaluation, a bot and main. The first move, 0 or 1, is the result. */
    private static final String ONE_CLASS = """
        import dev.hexpulse.gametree.*;
        import dev.hexpulse.harness.*;
        import dev.hexpulse.harness.game.*;

        class Game implements GameState<Game> {
            static final Object START = new Game();
            static int sign = 1;
            Object mark = START;
            int sum, moves;
            public int players() { return 1; }
            public int playerToMove() { return 0; }
            public boolean isOver() { return moves == 4; }
            public void legalMoves(Moves legal) { legal.add(0); legal.add(1); }
            public void play(int move) { sum += moves++ == 0 ? move : 0; }
            public double result(int player) { return sum; }
            public Game copy() { Game copy = new Game(); copy.sum = sum; copy.moves = moves; return copy; }
            double lead(int player) { return sign * sum; }
            static class Mine implements Strategy<PlayerView<Game>, Integer> {
                public Integer act(PlayerView<Game> view) { return view.state().mark == START ? 1 : 7; }
            }
            static Harness<?, ?> harness() {
                return Harness.ofState("game", start -> new Game(), () -> Game::lead).bot("mine", Mine::new);
            }
            public static void main(String[] args) { harness().launch(args); }
        }
        """;

    @TempDir
    Path folder;

    private Path compile(String name, String classes) throws IOException {
        return GameJars.compile(folder, name, "", classes, "");
    }

    private static List<Integer> scores(Path today, String bots) throws Exception {
        Run run = GameJars.tournament(today, "", bots);
        assertThat(run.err()).doesNotContain("warning");
        return GameJars.scores(run);
    }

    @Test
    void aReadySearchOfAnotherJarUsesThatJarsEvaluator() throws Exception {
        String game = """
            import dev.hexpulse.gametree.*;
            import dev.hexpulse.harness.*;

            class Game {
                static Harness<?, ?> harness() {
                    return Harness.ofState("game", start -> new Count(), () -> (count, player) -> SIGN * count.sum);
                }
                public static void main(String[] args) { harness().launch(args); }
            }
            class Count implements GameState<Count> {
                int sum, moves;
                public int players() { return 1; }
                public int playerToMove() { return 0; }
                public boolean isOver() { return moves == 4; }
                public void legalMoves(Moves legal) { legal.add(0); legal.add(1); }
                public void play(int move) { sum += moves++ == 0 ? move : 0; }
                public double result(int player) { return sum; }
                public Count copy() { Count copy = new Count(); copy.sum = sum; copy.moves = moves; return copy; }
            }
            """;
        Path old = compile("old", game.replace("SIGN", "-1"));
        Path today = compile("today", game.replace("SIGN", "1"));
        assertThat(scores(today, "alphabeta:steps=2,alphabeta:steps=2@" + old)).containsExactly(100, 0);
    }

    @Test
    void aGameInOneClassPlaysTheOldEvaluationStaticFieldsAndBotsEvenIfTodayHasMoreFields() throws Exception {
        Path old = compile("old", ONE_CLASS.replace("sign = 1", "sign = -1").replace("? 1 : 7", "? 0 : 7"));
        Path today = compile("today", ONE_CLASS.replace("int sum,", "static int a; int added, sum,"));
        assertThat(scores(today, "alphabeta:steps=2,alphabeta:steps=2@%s,mine,mine@%1$s".formatted(old)))
                .containsExactly(100, 0, 100, 0);
    }

    @Test
    void aReadySearchRunsOnTheOldStateAndIsKnownByItsCode() throws Exception {
        Path old = compile("old", ONE_CLASS.replace("return sum;", "return 1 - sum;"));
        Path today = compile("today", ONE_CLASS);
        assertThat(scores(today, "mcts,mcts@" + old)).containsExactly(100, 0);

        String[] flags = {
            "mcts,mcts@" + old, "--results", folder.resolve("results.jsonl").toString()
        };
        GameJars.tournament(today, "", flags).succeeded();
        Files.copy(today, old, StandardCopyOption.REPLACE_EXISTING);
        assertThat(GameJars.tournament(today, "", flags).status()).isNotZero();
    }

    @Test
    void anOldStateThatCannotStandForTodaysIsRefused() throws Exception {
        Path today = compile("today", ONE_CLASS);
        Path fields = compile("fields", ONE_CLASS.replace("sum", "total"));
        GameJars.tournament(today, "", "mcts,mcts@" + fields).assertRefused(2, "has other fields [total]");
        Path rules = compile("rules", ONE_CLASS.replace("add(1)", "add(5)"));
        GameJars.tournament(today, "", "mcts,mcts@" + rules)
                .assertRefused(2, "lists the move 5, which is not legal today");
        Path name = compile("name", ONE_CLASS.replaceAll("\\bGame\\b", "Board"));
        GameJars.tournament(today, "", "mcts,mcts@" + name).assertRefused(2, "is Board, but today's is Game");
    }
}
