package dev.hexpulse.examples.hex;

import dev.hexpulse.gametree.Moves;
import dev.hexpulse.harness.Harness;
import dev.hexpulse.harness.game.HarnessState;
import dev.hexpulse.harness.picture.Canvas;
import dev.hexpulse.harness.picture.Look;
import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.bitboard.ArrayBitboards;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** The game of Hex. Player 0 joins the top to the bottom with its stones, and player 1 the left to the right. */
final class HexGame implements HarnessState<HexGame> {
    private static final ArrayBitboards BOARD = ArrayBitboards.parallelogram(11, 11);
    private static final long[][] STARTS = {BOARD.edge(Direction.NORTH_WEST), BOARD.edge(Direction.WEST)};
    private static final long[][] GOALS = {BOARD.edge(Direction.SOUTH_EAST), BOARD.edge(Direction.EAST)};
    private long[][] stones = {BOARD.newSet(), BOARD.newSet()};
    private long[] empty = BOARD.all();
    private int mover;

    public static void main(String[] args) {
        Harness.ofState("hex", start -> new HexGame(), () -> (game, who) -> game.missing(1 - who) - game.missing(who))
                .launch(args);
    }

    @Override
    public int playerToMove() {
        return mover;
    }

    @Override
    public boolean isOver() {
        return BOARD.connects(STARTS[1 - mover], GOALS[1 - mover], stones[1 - mover]);
    }

    @Override
    public void legalMoves(Moves moves) {
        for (int cell = BOARD.nextCell(empty, 0); cell >= 0; cell = BOARD.nextCell(empty, cell + 1)) {
            moves.add(cell);
        }
    }

    @Override
    public int randomMove(RandomGenerator random, Moves spare) {
        int cell = random.nextInt(BOARD.size());
        return BOARD.contains(empty, cell) ? cell : randomMove(random, spare);
    }

    @Override
    public void play(int cell) {
        BOARD.remove(empty, cell);
        BOARD.add(stones[mover], cell);
        mover = 1 - mover;
    }

    @Override
    public double result(int player) {
        return player == mover ? 0 : 1;
    }

    @Override
    public HexGame copy() {
        HexGame copy = new HexGame();
        copy.stones = new long[][] {stones[0].clone(), stones[1].clone()};
        copy.empty = empty.clone();
        copy.mover = mover;
        return copy;
    }

    @Override
    public String moveName(int cell) {
        return Character.toString('a' + cell % 11) + (cell / 11 + 1);
    }

    @Override
    public void draw(Canvas canvas) {
        var picture = canvas.pointyHexes();
        BOARD.hexes().forEach(hex -> picture.ground(hex, Look.of("cell").color("#39444a")));
        for (int player : new int[] {0, 1}) {
            long[] edges = BOARD.or(STARTS[player], GOALS[player], BOARD.newSet());
            BOARD.hexesOf(edges).forEach(hex -> picture.ground(hex, Look.of("edge"), player));
            BOARD.hexesOf(stones[player]).forEach(hex -> picture.piece(hex, player, Look.of("stone"), hex));
        }
        picture.moveCells(cell -> Optional.of(BOARD.hex(cell)));
    }

    /** Counts the stones that a player still needs, by a breadth-first search in which own stones cost nothing. */
    int missing(int player) {
        long[] open = stones[player].clone();
        long[] border = BOARD.newSet();
        int missing = 0;
        for (; missing < BOARD.size() && !BOARD.connects(STARTS[player], GOALS[player], open); missing++) {
            BOARD.neighbors(BOARD.floodFill(STARTS[player], open, border), border);
            BOARD.or(open, BOARD.and(BOARD.or(border, STARTS[player], border), empty, border), open);
        }
        return missing;
    }
}
