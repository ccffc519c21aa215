package dev.hexpulse.gametree.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.hexpulse.gametree.Moves;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class CorrectStatesTest {
    @Test
    void acceptsSharedMapsScratchBuffersCachesAndStaleUndoEntries() {
        assertThat(StateChecker.check(seed -> new ClaimGame(ClaimGame.Fault.NONE, seed), 50, 8))
                .isEqualTo("No rule was broken in 50 games with 400 moves."
                        + " Optional methods checked: copyInto, undo, hash, randomMove."
                        + " Not found or not used: isLegal, chanceWeight, hasPendingMoves, equals.");
    }

    @Test
    void acceptsChanceAndSimultaneousMoves() {
        assertThat(StateChecker.check(seed -> new BiddingGame(BiddingGame.Fault.NONE, 0.01), 50, 8))
                .contains("checked: hash, chanceWeight, hasPendingMoves.");
    }

    @Test
    void acceptsMovesInAnOrderThatDependsOnHistoryAndSparesOfAnotherSize() {
        assertThat(StateChecker.check(seed -> new SwapListHex(2 + (int) (seed % 4)), 40, 25))
                .contains("checked: copyInto, undo, hash, randomMove.");
    }

    @Test
    void playsTheSameGamesOnEachCall() {
        assertThat(StateChecker.check(seed -> new SwapListHex(4), 10, 16))
                .isEqualTo(StateChecker.check(seed -> new SwapListHex(4), 10, 16));
    }

    private static final class Solo extends PickGame<Solo> {
        private final int players;

        Solo(int players) {
            this.players = players;
        }

        @Override
        Solo blank() {
            return new Solo(players);
        }

        @Override
        public int players() {
            return players;
        }

        @Override
        public void undo(int move) {
            throw new UnsupportedOperationException();
        }
    }

    @Test
    void acceptsOnePlayerWithEitherCountAndKeepsASingleStart() {
        for (int players = 1; players <= 2; players++) {
            Solo start = new Solo(players);
            start.play(3);
            assertThat(StateChecker.checkFrom(start)).contains("200 games with 600 moves", "checked: none.");
            assertThat(start.picked).isEqualTo(8);
        }
    }

    /** Many finished states behave alike and differ only in the field that is the hash. */
    private static final class BoardAsHash extends PickGame<BoardAsHash> {
        @Override
        BoardAsHash blank() {
            return new BoardAsHash();
        }

        @Override
        public long hash() {
            return picked;
        }
    }

    @Test
    void acceptsAPackedBoardAsTheHash() {
        assertThat(StateChecker.check(seed -> new BoardAsHash(), 50, 4)).contains("checked: hash.");
    }

    private static final class LazyHashAndRareMove extends PickGame<LazyHashAndRareMove> {
        private long hash;

        @Override
        LazyHashAndRareMove blank() {
            return new LazyHashAndRareMove();
        }

        @Override
        public void play(int move) {
            super.play(move);
            hash = 0;
        }

        @Override
        public long hash() {
            if (hash == 0) {
                hash = picked + 1;
            }
            return hash;
        }

        @Override
        public int randomMove(RandomGenerator random, Moves spare) {
            spare.fill(this);
            return spare.get(random.nextInt(300) == 0 ? 0 : 1 + random.nextInt(spare.size() - 1));
        }
    }

    @Test
    void acceptsALazyHashAndARandomMoveThatIsNotUniform() {
        assertThat(StateChecker.check(seed -> new LazyHashAndRareMove(), 50, 4)).contains("checked: hash, randomMove.");
    }

    @Test
    void refusesWrongArguments() {
        Solo start = new Solo(1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> StateChecker.check(seed -> start))
                .withMessageContaining("the same object twice");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> StateChecker.check(seed -> new Solo(1), 0, 5))
                .withMessage("games and maxMoves must be at least 1, but are 0 and 5");
        start.picked = 15;
        assertThatIllegalArgumentException()
                .isThrownBy(() -> StateChecker.checkFrom(start))
                .withMessageContaining("every start state is over");
    }
}
