package dev.hexpulse.gametree;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The search of {@link AlphaBeta}, with all its calls to the game. A {@link Specializer} copies it for each game. All
 * values are those of the searching player, who maximizes them; every other player minimizes them.
 */
final class AlphaBetaLoop<S extends GameState<S>> implements Search<S> {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Evaluator<S> evaluator;
    private final int maxDepth;
    private final double win;
    private final double maxEstimate;
    private final TranspositionTable table;
    private final int[] history = MoveOrder.newHistory();
    private final MoveOrder[] plies;
    private final SpareStates<S> states = new SpareStates<>();
    private final Moves spareMoves = new Moves();
    private final BudgetMeter meter = new BudgetMeter();
    private boolean isUndoTested;
    private boolean hasUndo;
    private int me;

    /** The latest other player who has moved, or the searching player if there is none. */
    private int opponent;

    /** The state of the search until it has been used to look for an opponent. */
    private @Nullable S start;

    /** Counts the states that were evaluated because of the depth limit. A search without any is exact. */
    private long estimates;

    private boolean isStopped;

    AlphaBetaLoop(AlphaBeta.Settings<S> settings) {
        evaluator = settings.evaluator();
        maxDepth = settings.maxDepth();
        win = settings.win();
        maxEstimate = Math.min(AlphaBeta.LARGEST_ESTIMATE, 0.999 * win);
        table = new TranspositionTable(settings.maxBytes());
        plies = new MoveOrder[maxDepth + 1];
    }

    @Override
    public MoveResult search(S state, int player, Budget budget) {
        meter.start(budget);
        MoveOrder first = startPly(0);
        RootMoves root = new RootMoves(state, player, first.moves);
        if (player != state.playerToMove()) {
            throw simultaneousMoves();
        }
        root.hasBounds = true;
        me = player;
        opponent = player;
        start = state;
        isStopped = false;
        table.clear();
        Arrays.fill(history, 0);

        first.moves.fill(state);
        first.line.clear();
        first.line.add(first.moves.get(0));
        testUndo(state.copy(), first.moves.get(0));
        S working = state.copy();
        boolean isSolved = false;
        for (int depth = 1; depth <= maxDepth && !isSolved && !isStopped; depth++) {
            startPly(depth);
            isSolved = searchRoot(working, depth, root);
        }
        return root.result(root.indexOf(first.line.get(0)), first.line, meter.steps(), meter);
    }

    private MoveOrder startPly(int ply) {
        if (plies[ply] == null) {
            plies[ply] = new MoveOrder(history);
        }
        plies[ply].forgetKillers();
        return plies[ply];
    }

    private void testUndo(S state, int move) {
        if (!isUndoTested) {
            state.play(move);
            try {
                state.undo(move);
                hasUndo = true;
            } catch (UnsupportedOperationException e) {
                hasUndo = false;
            }
            isUndoTested = true;
        }
    }

    /**
     * Searches all moves to a depth, and tells whether a deeper search would change nothing. The best move so far comes
     * first, so a move that beats it is better even if the budget ends before the others are searched. If all moves
     * lose, it stays, and it is the one that loses latest.
     */
    private boolean searchRoot(S state, int depth, RootMoves root) {
        MoveOrder ply = plies[0];
        long estimatesBefore = estimates;
        double best = -INFINITY;
        for (int index = 0; index < ply.moves.size() && best < win; index++) {
            int move = ply.moves.get(index);
            long stepsBefore = meter.steps();
            double value = valueAfter(state, move, 0, depth, Math.max(best, -win), win);
            int at = root.indexOf(move);
            root.visits[at] += meter.steps() - stepsBefore;
            if (isStopped) {
                return false;
            }
            root.isProven[at] = Math.abs(value) == win;
            root.values[at] =
                    root.isProven[at] || Math.abs(value) > AlphaBeta.LARGEST_ESTIMATE ? toResult(value) : value;
            if (value > best) {
                best = value;
                ply.setLine(move, plies[1].line);
                ply.moves.moveToFront(index);
            }
        }
        if (estimates != estimatesBefore && Math.abs(best) != win) {
            return false;
        }
        int chosen = root.indexOf(ply.moves.get(0));
        root.isProven[chosen] = true;
        root.values[chosen] = toResult(best);
        return true;
    }

    private double toResult(double value) {
        return 0.5 + value / win / 2;
    }

    /** Plays a move and searches the state after it. The result means nothing if the search has been stopped. */
    private double valueAfter(S state, int move, int ply, int depth, double alpha, double beta) {
        if (!meter.tryStep()) {
            isStopped = true;
            // Every comparison with NaN is false, so no move becomes the best by it.
            return Double.NaN;
        }
        S next = hasUndo ? state : states.copy(state, ply);
        next.play(move);
        plies[ply + 1].line.clear();
        double value;
        if (next.isOver()) {
            value = finalValue(next);
        } else if (next.hasPendingMoves()) {
            throw simultaneousMoves();
        } else if (depth == 1) {
            estimates++;
            value = estimate(next, me);
        } else if (next.playerToMove() < 0) {
            value = expectedValue(next, ply + 1, depth - 1);
        } else {
            value = bestValue(next, ply + 1, depth - 1, alpha, beta);
        }
        if (hasUndo) {
            next.undo(move);
        }
        return value;
    }

    /** Fail-soft: a value at or below alpha is an upper bound, and one at or above beta is a lower bound. */
    private double bestValue(S state, int ply, int depth, double alpha, double beta) {
        int player = state.playerToMove();
        long hash = state.hash();
        long key = table.key(hash, player);
        int entry = hash == 0 ? TranspositionTable.MISSING : table.find(key);
        if (entry != TranspositionTable.MISSING && table.answers(entry, depth, alpha, beta)) {
            estimates += table.depth(entry) >= TranspositionTable.COMPLETE ? 0 : 1;
            return table.value(entry);
        }
        MoveOrder order = plies[ply];
        long first = order.start(player, entry == TranspositionTable.MISSING ? MoveOrder.NO_MOVE : table.move(entry));
        if (first != MoveOrder.NO_MOVE && !state.isLegal((int) first, order.moves)) {
            first = MoveOrder.NO_MOVE;
        }
        long estimatesBefore = estimates;
        opponent = player == me ? opponent : player;
        double sign = player == me ? 1 : -1;
        double best =
                sign * maximum(state, ply, depth, sign, sign > 0 ? alpha : -beta, sign > 0 ? beta : -alpha, first);
        int storedDepth = estimates == estimatesBefore ? TranspositionTable.COMPLETE : depth;
        if (Math.abs(best) == win) {
            // A forced win or loss is exact, whatever was estimated on the way to it.
            estimates = estimatesBefore;
            storedDepth = TranspositionTable.COMPLETE + depth;
        }
        if (hash != 0) {
            table.put(key, best, order.bestMove, TranspositionTable.bound(best, alpha, beta), storedDepth);
        }
        return best;
    }

    /** Tries the moves of a state. The window and the result are those of the player to move, whose sign is given. */
    private double maximum(S state, int ply, int depth, double sign, double alpha, double beta, long first) {
        MoveOrder order = plies[ply];
        double best = -INFINITY;
        double low = alpha;
        boolean isListed = first == MoveOrder.NO_MOVE;
        int left = isListed ? listMoves(state, order, first) : 1;
        while (left > 0 && !isStopped) {
            int move = isListed ? order.next() : (int) first;
            double value = sign * valueAfter(state, move, ply, depth, sign > 0 ? low : -beta, sign > 0 ? beta : -low);
            if (value > best) {
                best = value;
                order.bestMove = move;
                if ((value > low && value < beta) || Math.abs(value) == win) {
                    order.setLine(move, plies[ply + 1].line);
                }
                if (value >= beta) {
                    order.causedCutoff(move, depth);
                    break;
                }
                low = value > low ? value : low;
            }
            left = isListed ? left - 1 : listMoves(state, order, first);
            isListed = true;
        }
        return best;
    }

    private int listMoves(S state, MoveOrder order, long triedMove) {
        order.moves.clear();
        state.legalMoves(order.moves);
        order.moves.requireAny();
        return order.rank(triedMove);
    }

    /** Expectiminimax: the mean over all outcomes of chance, each searched with an open window. */
    private double expectedValue(S state, int ply, int depth) {
        Moves outcomes = plies[ply].moves.fill(state);
        double total = ChanceOutcomes.totalWeight(state, outcomes);
        double mean = 0;
        double weightSoFar = 0;
        for (int index = 0; index < outcomes.size() && !isStopped; index++) {
            double weight = state.chanceWeight(outcomes.get(index)) / total;
            if (weight > 0) {
                weightSoFar += weight;
                // A running mean stays exactly the value of a win if every outcome wins.
                mean += (valueAfter(state, outcomes.get(index), ply, depth, -win, win) - mean) * (weight / weightSoFar);
            }
        }
        return mean;
    }

    private double finalValue(S state) {
        double result = GameChecks.result("result(player)", state.result(me));
        if (result == 0.5 && win == AlphaBeta.USUAL_WIN) {
            if (opponent == me && start != null) {
                opponent = SearchRoot.findOpponent(start, meter, spareMoves);
                start = null;
            }
            // The evaluator's scale is unknown, but half way between both sides is even on any scale.
            return (estimate(state, me) + estimate(state, opponent)) / 2;
        }
        return (2 * result - 1) * win;
    }

    private double estimate(S state, int player) {
        double value = evaluator.value(state, player);
        return Math.abs(value) <= maxEstimate ? value : Math.copySign(maxEstimate, GameChecks.value(value));
    }

    private static IllegalArgumentException simultaneousMoves() {
        return new IllegalArgumentException("AlphaBeta does not fit a game with simultaneous moves; use Mcts");
    }
}
