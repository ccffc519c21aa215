package dev.hexpulse.gametree.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.hexpulse.gametree.GameState;
import dev.hexpulse.gametree.Moves;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PerftTest {
    private static final class TicTacToe implements GameState<TicTacToe> {
        private static final int[] LINES = {7, 7 << 3, 7 << 6, 73, 73 << 1, 73 << 2, 273, 84};

        private int mover;
        private int waiter;

        @Override
        public int playerToMove() {
            return Integer.bitCount(mover | waiter) % 2;
        }

        private boolean lost() {
            for (int line : LINES) {
                if ((waiter & line) == line) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public boolean isOver() {
            return lost() || (mover | waiter) == 511;
        }

        @Override
        public void legalMoves(Moves moves) {
            for (int free = ~(mover | waiter) & 511; free != 0; free &= free - 1) {
                moves.add(Integer.numberOfTrailingZeros(free));
            }
        }

        @Override
        public void play(int move) {
            int moved = mover | 1 << move;
            mover = waiter;
            waiter = moved;
        }

        @Override
        public double result(int player) {
            if (!lost()) {
                return 0.5;
            }
            return player == playerToMove() ? 0 : 1;
        }

        @Override
        public TicTacToe copy() {
            TicTacToe copy = new TicTacToe();
            copy.mover = mover;
            copy.waiter = waiter;
            return copy;
        }
    }

    private final TicTacToe start = new TicTacToe();

    @Test
    void countsTheKnownSequencesOfTicTacToe() {
        assertThat(IntStream.rangeClosed(0, 10).mapToObj(depth -> Perft.count(start, depth)))
                .containsExactly(1L, 9L, 72L, 504L, 3024L, 15_120L, 54_720L, 148_176L, 200_448L, 127_872L, 0L);
    }

    @Test
    void countsTheKnownGamesOfTicTacToe() {
        assertThat(Perft.countGames(start, 4)).isZero();
        assertThat(Perft.countGames(start, 5)).isEqualTo(1440);
        assertThat(Perft.countGames(start, 9)).isEqualTo(255_168);
    }

    @Test
    void dividesByTheFirstMoveAndKeepsTheState() {
        IntStream.of(0, 3, 1, 4).forEach(start::play);
        assertThat(Perft.divide(start, 2)).hasToString("{2=0, 5=4, 6=4, 7=4, 8=4}");
        assertThat(Perft.divide(start, 1)).hasToString("{2=1, 5=1, 6=1, 7=1, 8=1}");
    }

    @Test
    void aFinishedGameHasNoMoves() {
        IntStream.of(0, 3, 1, 4, 2).forEach(start::play);
        assertThat(Perft.divide(start, 1)).isEmpty();
        assertThat(Perft.count(start, 1)).isZero();
        assertThat(Perft.countGames(start, 0)).isEqualTo(1);
    }

    @Test
    void countsOutcomesOfChanceAsMoves() {
        assertThat(Perft.countGames(new BiddingGame(BiddingGame.Fault.NONE, 5), 8))
                .isEqualTo(81 * 81);
    }

    @Test
    void refusesADepthThatIsTooSmall() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Perft.count(start, -1))
                .withMessage("depth must be at least 0, but is -1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Perft.divide(start, 0))
                .withMessage("depth must be at least 1, but is 0");
    }
}
