package dev.hexpulse.harness.internal.match;

import dev.hexpulse.gametree.GameState;
import dev.hexpulse.gametree.Moves;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Collects the moves of one turn of a {@link GameState}, so that no player learns another's choice. Usually that is one
 * move. On a turn of simultaneous moves, all players are asked together for their first move, then those that have a
 * second move for that, and so on. The state itself is never changed.
 */
final class MoveRequests<S extends GameState<S>> {
    private static final int MAX_MOVES = 100_000;

    /** One move of the turn, by a player or by chance. */
    static final class Request {
        final int player;
        final Moves legal;
        boolean isAnswered;

        /** Until the answer is there, any legal move. */
        int move;

        private Request(int player, Moves legal) {
            this.player = player;
            this.legal = legal;
            move = legal.get(0);
        }

        void answer(int chosen) {
            move = chosen;
            isAnswered = true;
        }
    }

    private final S state;
    private final List<Request> requests = new ArrayList<>();

    /** Finds who moves on this turn by playing it with any moves, since that must not depend on the moves. */
    MoveRequests(S state, int players) {
        this.state = state;
        S later = state.copy();
        do {
            int player = later.playerToMove();
            if (player < GameState.CHANCE || player >= players) {
                throw new IllegalStateException("playerToMove() is " + player + ", but players() is " + players);
            } else if (requests.size() == MAX_MOVES) {
                throw new IllegalStateException("hasPendingMoves() is still true after 100,000 moves");
            }
            Request request = new Request(player, new Moves().fill(later));
            requests.add(request);
            later.play(request.move);
        } while (!later.isOver() && later.hasPendingMoves());
    }

    /** Returns all of them, in the order in which the state takes the moves. */
    List<Request> all() {
        return requests;
    }

    /** Returns the first that a player has not answered yet. */
    Optional<Request> nextOf(int player) {
        return requests.stream()
                .filter(request -> request.player == player && !request.isAnswered)
                .findFirst();
    }

    /**
     * Returns the state in which a player chooses its next move; the caller must not change it. If the player has
     * chosen moves on this turn already, they are played. Others that come before get their first legal move.
     */
    S stateFor(int player) {
        if (requests.stream().noneMatch(request -> request.player == player && request.isAnswered)) {
            return state;
        }
        S later = state.copy();
        for (Request request : requests) {
            if (request.player == player && !request.isAnswered) {
                break;
            }
            later.play(request.player == player ? request.move : request.legal.get(0));
        }
        return later;
    }
}
