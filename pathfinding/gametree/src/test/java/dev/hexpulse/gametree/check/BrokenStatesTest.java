package dev.hexpulse.gametree.check;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hexpulse.gametree.GameState;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrokenStatesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            COPY_IS_THIS              | COPY_IS_INDEPENDENT    | copy() returned the state itself
            COPY_SHARES_CELLS         | COPY_IS_INDEPENDENT    | copy() shares the field `cells`
            COPY_SHARES_SCORES        | COPY_IS_INDEPENDENT    | copy() shares the field `scores`
            COPY_SHARES_UNDO_STACK    | COPY_IS_INDEPENDENT    | `gains`
            COPY_FORGETS_TURN         | COPY_IS_EQUAL          | `turn`
            COPY_FORGETS_SCORES       | COPY_IS_EQUAL          | `scores`
            INTO_SHARES_CELLS         | COPY_IS_INDEPENDENT    | copyInto() shares the field `cells`
            INTO_KEEPS_MAP            | COPY_IS_EQUAL          | `values`
            INTO_KEEPS_CACHE          | COPY_IS_EQUAL          | `cachedMoves`
            INTO_WRITES_INTO_MAP      | COPY_IS_INDEPENDENT    | as the spare to copyInto()
            LEGAL_MOVES_WRITES        | QUERIES_CHANGE_NOTHING | calling legalMoves() changes
            HASH_WRITES               | QUERIES_CHANGE_NOTHING | calling hash() changes
            IS_OVER_WRITES            | QUERIES_CHANGE_NOTHING | calling isOver() changes
            RANDOM_MOVE_WRITES        | QUERIES_CHANGE_NOTHING | calling randomMove() changes
            RESULT_WRITES             | QUERIES_CHANGE_NOTHING | calling result() changes
            PLAYER_WRITES             | QUERIES_CHANGE_NOTHING | calling playerToMove() changes
            PLAY_NEEDS_LEGAL_MOVES    | QUERIES_CHANGE_NOTHING | calling legalMoves() or randomMove() changes
            PLAY_IS_RANDOM            | DETERMINISTIC          | the same moves twice
            STATIC_MAP                | GAMES_ARE_INDEPENDENT  | two start states
            UNDO_FORGETS_SCORE        | UNDO_RESTORES          | result(0) is
            UNDO_FORGETS_HASH         | UNDO_RESTORES          | hash() is
            UNDO_KEEPS_CACHE          | UNDO_RESTORES          | legalMoves() lacks
            UNDO_ONLY_ONE_DEEP        | UNDO_RESTORES          | began to undo them
            HASH_FORGETS_TURN         | HASH_IS_COMPLETE       | playerToMove() is 1 instead of 0
            HASH_FORGETS_OWNER        | HASH_IS_COMPLETE       | `cells`
            MOVE_THROWS               | LEGAL_MOVES_PLAY       | Moves: [4, 5]
            DUPLICATE_MOVE            | DISTINCT_MOVES         | lists -7 twice
            NO_PASS                   | SOME_MOVE              | lists no move
            RANDOM_MOVE_IGNORES_OWNER | RANDOM_MOVE_IS_LEGAL   | which legalMoves() does not list
            RANDOM_MOVE_KEEPS_SPARE   | RANDOM_MOVE_IS_LEGAL   | returned 6
            RANDOM_MOVE_LOOPS         | RANDOM_MOVE_IS_LEGAL   | no move after 2000000 random numbers
            RANDOM_MOVE_NEVER_PASSES  | RANDOM_MOVE_GIVES_ALL  | never returned [-7]
            RANDOM_MOVE_OWN_GENERATOR | RANDOM_MOVE_IS_SEEDED  | equal generators
            RESULT_IS_NEGATIVE        | RESULT_IN_RANGE        | is -1.0
            RESULT_IS_NAN             | RESULT_IN_RANGE        | result(0) is NaN
            RESULT_THROWS             | NO_EXCEPTION           | result() threw
            PLAYERS_FROM_ONE          | PLAYER_IN_RANGE        | playerToMove() is 2, and players() is 2
            """)
    void namesTheRuleThatAFaultBreaks(ClaimGame.Fault fault, StateRule rule, String detail) {
        assertBreaks(seed -> new ClaimGame(fault, seed), rule, detail);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NEXT_SEES_BID        | 1        | PENDING_MOVES_ARE_SECRET | legalMoves() also lists
            THIRD_SEES_FIRST_BID | 1        | PENDING_MOVES_ARE_SECRET | legalMoves() also lists
            BID_CHANGES_ORDER    | 1        | PENDING_MOVES_ARE_SECRET | playerToMove() is
            BID_ENDS_TURN        | 1        | PENDING_MOVES_ARE_SECRET | hasPendingMoves() is false
            HASH_FORGETS_BIDS    | 1        | HASH_IS_COMPLETE         | the field `bids`
            NONE                 | 0        | POSITIVE_WEIGHTS         | chanceWeight(2) is 0.0
            NONE                 | -1       | POSITIVE_WEIGHTS         | chanceWeight(2) is -1.0
            NONE                 | NaN      | POSITIVE_WEIGHTS         | chanceWeight(2) is NaN
            NONE                 | Infinity | POSITIVE_WEIGHTS         | chanceWeight(2) is Infinity
            """)
    void checksChanceAndSimultaneousMoves(BiddingGame.Fault fault, double weight, StateRule rule, String detail) {
        assertBreaks(seed -> new BiddingGame(fault, weight), rule, detail);
    }

    @Test
    void theMessageHasTheRuleTheSeedTheShortestMovesAndTheCure() {
        assertThatThrownBy(() -> StateChecker.check(seed -> new ClaimGame(ClaimGame.Fault.MOVE_THROWS, seed)))
                .hasRootCauseMessage("no room")
                .extracting(error -> String.valueOf(error.getMessage()).replaceAll("Seed: \\d+", "Seed: N"))
                .isEqualTo("""
                        play() must accept every move that legalMoves() lists.
                        Found: play() threw java.lang.IllegalStateException: no room.
                        Seed: N
                        Moves: [4, 5]
                        Move names: [c4, c5]
                        Likely cure: Make both methods pack a move in the same way, and see the stack trace of the \
                        cause.""");
    }

    @Test
    void findsSharedDataFromASingleStart() {
        assertThatThrownBy(() -> StateChecker.checkFrom(new ClaimGame(ClaimGame.Fault.COPY_SHARES_CELLS, 3)))
                .hasMessageStartingWith(StateRule.COPY_IS_INDEPENDENT.text())
                .hasMessageContaining("`cells`");
        assertThatThrownBy(() -> StateChecker.checkFrom(new ClaimGame(ClaimGame.Fault.COPY_SHARES_SCORES, 1)))
                .hasMessageContaining("`scores`");
        assertThatThrownBy(() -> StateChecker.checkFrom(new ClaimGame(ClaimGame.Fault.COPY_IS_THIS, 1)))
                .hasMessageContaining("copy() returned the state itself");
        assertThatThrownBy(() -> StateChecker.checkFrom(new SharedList()))
                .hasMessageStartingWith(StateRule.COPY_IS_INDEPENDENT.text())
                .hasMessageContaining("copy() shares the field `rows[]`");
    }

    @Test
    void findsAFieldThatTheCopyOfASingleStartLeavesOut() {
        ClaimGame start = new ClaimGame(ClaimGame.Fault.COPY_FORGETS_TURN, 1);
        start.play(0);
        assertThatThrownBy(() -> StateChecker.checkFrom(start))
                .hasMessageStartingWith(StateRule.COPY_IS_EQUAL.text())
                .hasMessageContaining("`turn`");
    }

    private static final class SharedList extends PickGame<SharedList> {
        private List<List<Integer>> rows = List.of(new ArrayList<>());

        @Override
        SharedList blank() {
            SharedList copy = new SharedList();
            copy.rows = new ArrayList<>(rows);
            return copy;
        }

        @Override
        public void play(int move) {
            rows.get(0).add(move);
        }

        @Override
        public boolean isOver() {
            return rows.get(0).size() >= 3;
        }
    }

    @Test
    void findsAnInnerListThatCopiesShare() {
        assertBreaks(seed -> new SharedList(), StateRule.COPY_IS_INDEPENDENT, "copy() shares the field `rows[]`");
    }

    /** The checker may not read the fields of a class of the JDK. */
    private static final class SharedBuilder extends PickGame<SharedBuilder> {
        private StringBuilder history = new StringBuilder();

        @Override
        SharedBuilder blank() {
            SharedBuilder copy = new SharedBuilder();
            copy.history = history;
            return copy;
        }

        @Override
        public void play(int move) {
            history.append(move);
        }

        @Override
        public boolean isOver() {
            return history.length() >= 3;
        }
    }

    @Test
    void findsSharingWithoutAHintWhereReflectionIsNotAllowed() {
        assertThatThrownBy(() -> StateChecker.check(seed -> new SharedBuilder()))
                .hasMessageStartingWith(StateRule.COPY_IS_INDEPENDENT.text())
                .hasMessageNotContaining("Hint");
    }

    private static final class HashOfOrder extends PickGame<HashOfOrder> {
        private long key = 1;

        @Override
        HashOfOrder blank() {
            HashOfOrder copy = new HashOfOrder();
            copy.key = key;
            return copy;
        }

        @Override
        public void play(int move) {
            super.play(move);
            key = key * 8 + move;
        }

        @Override
        public long hash() {
            return key;
        }
    }

    @Test
    void findsTranspositionsWithDifferentHashesByTheirFields() {
        assertBreaks(seed -> new HashOfOrder(), StateRule.EQUAL_STATES_HASH_ALIKE, "all fields but `key` are equal");
    }

    private static final class HashOfHistory extends PickGame<HashOfHistory> {
        private String history = "1";

        @Override
        HashOfHistory blank() {
            HashOfHistory copy = new HashOfHistory();
            copy.history = history;
            return copy;
        }

        @Override
        public void play(int move) {
            super.play(move);
            history += move;
        }

        @Override
        public long hash() {
            return Long.parseLong(history);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof HashOfHistory game && game.picked == picked;
        }

        @Override
        public int hashCode() {
            return Long.hashCode(picked);
        }
    }

    @Test
    void findsEqualStatesWithDifferentHashesByEquals() {
        assertBreaks(seed -> new HashOfHistory(), StateRule.EQUAL_STATES_HASH_ALIKE, "equals() says");
    }

    private static final class Endless extends PickGame<Endless> {
        @Override
        Endless blank() {
            return new Endless();
        }

        @Override
        public void play(int move) {
            picked = 1L << move;
        }
    }

    @Test
    void findsAGameThatDoesNotEnd() {
        assertBreaks(seed -> new Endless(), StateRule.GAME_ENDS, "not over after 100000 moves");
        assertThatThrownBy(() -> StateChecker.check(seed -> new SwapListHex(5), 1, 8))
                .hasMessageContaining("not over after 8 moves");
    }

    private static <S extends GameState<S>> void assertBreaks(LongFunction<S> starts, StateRule rule, String detail) {
        assertThatThrownBy(() -> StateChecker.check(starts))
                .isInstanceOf(AssertionError.class)
                .hasMessageStartingWith(rule.text())
                .hasMessageContaining(detail)
                .hasMessageEndingWith(rule.cure());
    }
}
