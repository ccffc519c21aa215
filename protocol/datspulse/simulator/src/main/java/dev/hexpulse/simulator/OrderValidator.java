package dev.hexpulse.simulator;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Move;
import dev.hexpulse.protocol.OrderError;
import java.util.List;
import java.util.Optional;

/** Checks an order when it is submitted. Rock and other ants are not checked here: they stop the ant when it moves. */
final class OrderValidator {
    private OrderValidator() {}

    /** Stores a valid order. For an invalid one, it stores nothing and returns the error. */
    static Optional<OrderError> submit(RoundState state, TeamState teamState, Move move) {
        AntState ant = teamState.ants.get(move.antId());
        if (ant == null) {
            return Optional.of(new OrderError.NotFound(move.antId()));
        }
        Optional<OrderError> error = check(state.grid, ant, move.path());
        if (error.isEmpty()) {
            ant.order = move.path();
        }
        return error;
    }

    private static Optional<OrderError> check(TileGrid grid, AntState ant, List<Hex> path) {
        if (!ant.isAlive()) {
            return Optional.of(new OrderError.Dead(ant.id));
        }
        if (path.size() > ant.stats.movementPoints()) {
            return Optional.of(new OrderError.TooLong(ant.id, ant.stats.movementPoints(), path.size()));
        }
        Hex from = grid.hex(ant.cell);
        for (Hex to : path) {
            if (from.distanceTo(to) != 1) {
                return Optional.of(new OrderError.NotAdjacent(ant.id, from, to));
            }
            from = to;
        }
        for (Hex hex : path) {
            if (!grid.exists(grid.cellOf(hex))) {
                return Optional.of(new OrderError.OffMap(ant.id, hex));
            }
        }
        return Optional.empty();
    }
}
