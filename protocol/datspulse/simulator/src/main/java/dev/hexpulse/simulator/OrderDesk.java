package dev.hexpulse.simulator;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Move;
import dev.hexpulse.protocol.OrderError;
import java.util.List;
import java.util.Optional;

/** The checks that an order meets when it is filed. Rock and other ants are no concern of these. */
final class OrderDesk {
    private OrderDesk() {}

    /** Files an order, or drops it whole and says why. */
    static Optional<OrderError> file(Table table, Colony colony, Move move) {
        Piece ant = colony.ants.get(move.antId());
        if (ant == null) {
            return Optional.of(new OrderError.NotFound(move.antId()));
        }
        Optional<OrderError> error = check(table.board, ant, move.path());
        if (error.isEmpty()) {
            ant.order = move.path();
        }
        return error;
    }

    private static Optional<OrderError> check(Board board, Piece ant, List<Hex> path) {
        if (!ant.isAlive()) {
            return Optional.of(new OrderError.Dead(ant.id));
        }
        if (path.size() > ant.stats.movementPoints()) {
            return Optional.of(new OrderError.TooLong(ant.id, ant.stats.movementPoints(), path.size()));
        }
        Hex from = board.hex(ant.cell);
        for (Hex to : path) {
            if (from.distanceTo(to) != 1) {
                return Optional.of(new OrderError.NotAdjacent(ant.id, from, to));
            }
            from = to;
        }
        for (Hex hex : path) {
            if (!board.exists(board.cellOf(hex))) {
                return Optional.of(new OrderError.OffMap(ant.id, hex));
            }
        }
        return Optional.empty();
    }
}
