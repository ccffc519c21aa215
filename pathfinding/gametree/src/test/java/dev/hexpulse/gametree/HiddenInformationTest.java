package dev.hexpulse.gametree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HiddenInformationTest {
    /**
     * A prize is behind one of three doors. Player 0 takes 0.6 for sure, or opens a door at once, or first asks player
     * 1, who must name an empty door. Asking costs a tenth of the prize.
     */
    private static final class Doors implements GameState<Doors> {
        static final int SAFE = 3;
        static final int ASK = 4;

        int prize;
        int player;
        boolean hasAsked;
        double won = -1;

        @Override
        public int playerToMove() {
            return player;
        }

        @Override
        public boolean isOver() {
            return won >= 0;
        }

        @Override
        public void legalMoves(Moves moves) {
            if (player == 1) {
                moves.add((prize + 1) % 3);
            } else {
                IntStream.range(0, hasAsked ? 3 : 5).forEach(moves::add);
            }
        }

        @Override
        public void play(int move) {
            if (new Moves().fill(this).indexOf(move) < 0) {
                throw new AssertionError("illegal move " + move);
            } else if (player == 1 || move == ASK) {
                hasAsked = true;
                player ^= 1;
            } else {
                won = move == SAFE ? 0.6 : move != prize ? 0 : hasAsked ? 0.9 : 1;
            }
        }

        @Override
        public double result(int player) {
            return player == 0 ? won : 1 - won;
        }

        @Override
        public Doors copy() {
            Doors copy = new Doors();
            copy.prize = prize;
            copy.player = player;
            copy.hasAsked = hasAsked;
            copy.won = won;
            return copy;
        }
    }

    @Test
    void choosesTheMoveWithTheBestMeanOverAllGuesses() {
        for (int seed = 0; seed < 30; seed++) {
            Random beliefs = new Random(seed);
            int likely = seed % 3;
            int doubt = seed % 2 == 0 ? 2 : 30;
            int[] prizes = IntStream.range(0, 40)
                    .map(index -> index < doubt ? beliefs.nextInt(3) : likely)
                    .toArray();
            double[] values = {0, 0, 0, 0.6, 0.9};
            Arrays.stream(prizes).forEach(prize -> values[prize] += 1.0 / prizes.length);

            MoveResult result = Mcts.<Doors>create()
                    .withSeed(seed)
                    .withSampler((state, player, random) -> state.prize = prizes[random.nextInt(prizes.length)])
                    .search(new Doors(), Budget.steps(5_000));

            assertThat(values[result.move()])
                    .isCloseTo(Arrays.stream(values).max().orElseThrow(), within(0.03));
            assertThat(result.moves()).noneMatch(MoveStats::isProven);
        }
    }

    @Test
    void paysForInformationInPlaceOfAssumingThatItKnows() {
        Doors doors = new Doors();
        MoveResult result = Mcts.<Doors>create()
                .withSampler((state, player, random) -> state.prize = random.nextInt(3))
                .search(doors, Budget.steps(5_000));

        assertThat(result.move()).isEqualTo(Doors.ASK);
        assertThat(result.moves().get(0).value()).isCloseTo(0.9, within(0.03));
        assertThat(BruteForce.after(doors, result.line()).hasAsked).isTrue();
        assertThat(doors.prize).isZero();
    }
}
