package dev.hexpulse.examples.ants;

import dev.hexpulse.client.transport.TurnInput;
import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.game.TurnContext;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The bot {@code starter}, to copy and change. From each base it places one line to the nearest eggs and one to the
 * nearest crystals.
 */
public final class StarterBot implements Strategy<Position, String> {
    /** Eggs that are farther away need more ants than they give. */
    private static final int FARTHEST_EGGS = 4;

    @Override
    public String act(Position position) {
        StringBuilder line = new StringBuilder("WAIT");
        for (int base : position.bases[0]) {
            for (int kind : new int[] {Board.EGGS, Board.CRYSTALS}) {
                int cell = nearest(position, base, kind);
                if (cell >= 0 && (kind == Board.CRYSTALS || position.board.distance(base, cell) <= FARTHEST_EGGS)) {
                    line.append(";LINE " + base + " " + cell + " 1");
                }
            }
        }
        return line.toString();
    }

    private static int nearest(Position position, int base, int kind) {
        Board board = position.board;
        return IntStream.range(0, board.size())
                .filter(cell -> board.kinds[cell] == kind && position.resources[cell] > 0)
                .boxed()
                .min(Comparator.comparingInt(cell -> board.distance(base, cell)))
                .orElse(-1);
    }

    /** Plays on standard input and output. */
    public static void main(String[] args) {
        Protocol.play(new TurnInput(System.in), new StarterBot(), () -> TurnContext.onCount(0));
    }
}
