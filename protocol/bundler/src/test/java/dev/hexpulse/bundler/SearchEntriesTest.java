package dev.hexpulse.bundler;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchEntriesTest {
    /** Two players take three of seven cells. The first player wins only by starting in the centre, cell 0. */
    private static final String ENTRY = """
        import dev.hexpulse.gametree.*;
        import dev.hexpulse.hexgrid.Direction;
        import dev.hexpulse.hexgrid.bitboard.LongBitboards;
        import dev.hexpulse.hexgrid.board.NumberedBoard;

        class Player implements GameState<Player> {
            static final LongBitboards BOARD = LongBitboards.of(NumberedBoard.counterClockwise(new int[][] {
                {1, 2, 3, 4, 5, 6}, {-1, -1, 2, 0, 6, -1}, {-1, -1, -1, 3, 0, 1}, {2, -1, -1, -1, 4, 0},
                {0, 3, -1, -1, -1, 5}, {6, 0, 4, -1, -1, -1}, {-1, 1, 0, 5, -1, -1}}, Direction.EAST));
            long taken, first;

            public int playerToMove() { return Long.bitCount(taken) % 2; }
            public boolean isOver() { return Long.bitCount(taken) == 3; }
            public void legalMoves(Moves moves) { for (int i = 0; i < 7; i++) if ((taken >> i & 1) == 0) moves.add(i); }
            public void play(int move) { taken |= 1L << move; if (first == 0) first = taken; }
            public double result(int who) { return Long.bitCount(BOARD.neighbors(first)) == 6 ? 1 - who : who; }
            public Player copy() { Player copy = new Player(); copy.taken = taken; copy.first = first; return copy; }

            public static void main(String[] args) {
                Search<Player> search = SEARCH;
                // A second class of states runs on a copy of the search's inner loop.
                for (Player game : new Player[] {new Player(), new Player() {}}) {
                    MoveResult result = search.search(game, Budget.steps(2_000));
                    System.out.print(result.move() + " " + (result.steps() > 0) + ";");
                }
            }
        }
        """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Mcts.<Player>create().withSeed(1)",
                "AlphaBeta.<Player>of((state, player) -> 0)",
                "BeamSearch.<Player>of((state, player) -> 0).withWidth(20)",
                "RollingHorizon.<Player>of((state, player) -> 0).withHorizon(2)"
            })
    void anEntryWithOneSearchAndBitboardsIsSmallAndPlays(String search, @TempDir Path folder) throws Exception {
        Workspace workspace = new Workspace(folder).write(Map.of("Player.java", ENTRY.replace("SEARCH", search)));
        workspace.bundle("Player", "--minify").result();
        // The limit is for the SDK's share alone, but it holds even with this small game included.
        assertThat(workspace.bundled().length()).isLessThanOrEqualTo(20_000);
        assertThat(workspace.runBundle()).isEqualTo("0 true;0 true;");
    }
}
