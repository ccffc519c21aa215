package dev.hexpulse.gametree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MctsTest {
    private static final Budget AMPLE = Budget.steps(100_000);

    static Stream<Named<Mcts<RandomGame>>> solvers() {
        Mcts<RandomGame> plain = Mcts.create();
        return Stream.of(
                Named.of("UCT", plain),
                Named.of("RAVE", plain.withRave(50)),
                Named.of("priors", plain.withPriors((state, move) -> move == 7 ? 0 : 1)),
                Named.of(
                        "a cut-off",
                        plain.withCutoff(1, (state, player) -> RandomGame.noise(state, player) / 2000 + 0.5)),
                Named.of(
                        "a policy",
                        plain.withPlayouts(
                                (state, random, spare) -> spare.fill(state).get(0))),
                Named.of("a mixed strategy", plain.withMixedStrategy()),
                Named.of("two threads", plain.withThreads(2)));
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void solvesGamesOfOneToFourPlayersAsBruteForceDoes(Mcts<RandomGame> mcts) {
        for (int seed = 0; seed < 80; seed++) {
            int players = 1 + seed % 4;
            var game = new RandomGame(new RandomGame.Rules(seed, players, 6, false, players > 2 || seed % 8 < 4));
            MoveResult result = mcts.withSeed(seed).search(game, AMPLE);
            double best = BruteForce.selfishEnd(game).result(0);

            assertThat(result.moves().get(0).isProven()).as("%s", game).isTrue();
            assertThat(result.moves().get(0).value()).as("%s", game).isEqualTo(best);
            assertThat(BruteForce.selfishEnd(BruteForce.after(game, result.move()))
                            .result(0))
                    .isEqualTo(best);
            assertThat(BruteForce.after(game, result.line()).result(0)).isEqualTo(best);
        }
    }

    @Test
    void playsGamesWithChanceNearlyAsWellAsBruteForce() {
        for (int seed = 0; seed < 40; seed++) {
            var game = new RandomGame(new RandomGame.Rules(seed, 1 + seed % 2, 4, true, true));
            int move =
                    Mcts.<RandomGame>create().search(game, Budget.steps(10_000)).move();

            assertThat(BruteForce.paranoid(BruteForce.after(game, move), 0))
                    .as("%s", game)
                    .isCloseTo(BruteForce.paranoid(game, 0), within(0.02));
        }
    }

    @Test
    void findsAWinningFirstMoveOfFourByFourHex() {
        for (int seed = 0; seed < 3; seed++) {
            Mcts<HexGame> mcts = Mcts.<HexGame>create().withSeed(seed);
            // Only the cells of the short diagonal win.
            assertThat(mcts.search(new HexGame(4), Budget.steps(50_000)).move()).isIn(3, 6, 9, 12);
            assertThat(mcts.withRave(300)
                            .search(new HexGame(4), Budget.steps(20_000))
                            .move())
                    .isIn(3, 6, 9, 12);
        }
    }

    @Test
    void raveBeatsPlainUctAtHex() {
        int wins = 0;
        for (int seed = 0; seed < 20; seed++) {
            Mcts<HexGame> uct = Mcts.<HexGame>create().withSeed(seed);
            Mcts<HexGame> rave = uct.withRave(300);
            HexGame game = new HexGame(7);
            while (!game.isOver()) {
                game.play((game.playerToMove() == seed % 2 ? rave : uct)
                        .search(game, Budget.steps(300))
                        .move());
            }
            wins += (int) game.result(seed % 2);
        }
        assertThat(wins).isGreaterThanOrEqualTo(17);
    }

    @Test
    void priorsDirectTheVisits() {
        MoveResult result = Mcts.<HexGame>create()
                .withPriors((state, move) -> move == 0 ? 1000 : 1)
                .search(new HexGame(11), Budget.steps(100));
        assertThat(result.move()).isZero();
        assertThat(result.moves().get(0).visits()).isGreaterThan(50);
    }

    @Test
    void keepsExactlyTheSubtreeOfTheMovesThatWerePlayed() {
        Mcts<ConnectFour> mcts = Mcts.<ConnectFour>create().withRave(10);
        ConnectFour game = new ConnectFour();
        MoveResult first = mcts.search(game, Budget.steps(20_000));
        game.play(first.line().get(0));
        MoveResult kept = mcts.search(game, Budget.steps(0));

        // The first visit of a move ends before its block is made.
        assertThat(visits(kept)).isEqualTo(first.moves().get(0).visits() - 1);
        assertThat(kept.line()).isEqualTo(first.line().subList(1, first.line().size()));

        ConnectFour later = BruteForce.after(game, kept.line().subList(0, 2));
        assertThat(visits(mcts.search(later, Budget.steps(100)))).isGreaterThan(200);
        assertThat(visits(mcts.search(new ConnectFour(), Budget.steps(100)))).isEqualTo(100);
    }

    static long visits(MoveResult result) {
        return result.moves().stream().mapToLong(MoveStats::visits).sum();
    }

    @Test
    void aKeptTreeStaysRightThroughWholeGamesWithChance() {
        int reused = 0;
        for (int seed = 0; seed < 60; seed++) {
            var game = new RandomGame(new RandomGame.Rules(seed, 2, 8, seed % 2 == 0, false));
            Mcts<RandomGame> mcts = Mcts.create();
            Random random = new Random(seed);
            while (!game.isOver()) {
                if (game.playerToMove() == 0) {
                    MoveResult result = mcts.search(game, Budget.steps(300));
                    reused += visits(result) > result.steps() ? 1 : 0;
                    MoveStats best = result.moves().get(0);
                    if (best.isProven()) {
                        assertThat(BruteForce.paranoid(BruteForce.after(game, best.move()), 0))
                                .isCloseTo(best.value(), within(1e-9));
                    }
                }
                game.play(game.randomMove(random, new Moves()));
            }
        }
        assertThat(reused).isGreaterThan(40);
    }

    @Test
    void goesOnAtTheMemoryLimitWithoutGrowing() {
        Mcts<ConnectFour> mcts = Mcts.<ConnectFour>create().withMemoryLimit(256 << 10);
        mcts.search(new ConnectFour(), Budget.steps(1));
        long before = EverySearchTest.allocatedBytes();
        MoveResult result = mcts.search(new ConnectFour(), Budget.steps(100_000));

        assertThat(EverySearchTest.allocatedBytes() - before).isLessThan(2 * (256 << 10));
        assertThat(result.steps()).isEqualTo(100_000);
        assertThat(result.move()).isEqualTo(3);
    }

    @Test
    void threadsShareTheSteps() {
        MoveResult result = Mcts.<HexGame>create().withThreads(3).search(new HexGame(7), Budget.steps(1_000));
        assertThat(result.steps()).isEqualTo(1_000);
        assertThat(visits(result)).isEqualTo(1_000);
    }

    @Test
    void anExceptionOnAThreadReachesTheCaller() {
        Mcts<HexGame> mcts = Mcts.<HexGame>create().withThreads(2).withCutoff(0, (state, player) -> 5);
        assertThatIllegalStateException()
                .isThrownBy(() -> mcts.search(new HexGame(7), AMPLE))
                .withMessageContainingAll("toWinRate", "from 0 to 1", "5.0");
    }

    @Test
    void saysSoIfPlayoutsDoNotEnd() {
        CoinWalk endless = new CoinWalk(1, Integer.MAX_VALUE);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Mcts.<CoinWalk>create().search(endless, AMPLE))
                .withMessageContaining("withCutoff");
        Mcts<CoinWalk> cut =
                Mcts.<CoinWalk>create().withCutoff(5, CoinWalk.evaluator().toWinRate(300));
        assertThat(cut.search(endless, Budget.steps(100)).steps()).isEqualTo(100);
    }

    @Test
    void refusesOptionsThatDoNotGoTogether() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Mcts.<HexGame>create().withRave(300).withMixedStrategy())
                .withMessage("withMixedStrategy cannot be combined with withRave");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Mcts.<HexGame>create().withExploration(Double.NaN))
                .withMessageContaining("exploration constant");
    }
}
