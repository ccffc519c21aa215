package dev.hexpulse.gametree;

import org.jspecify.annotations.Nullable;

/** Plays the opponents and chance, for the searches that plan only one player's moves. */
final class OtherPlayers<S extends GameState<S>> {
    final SplitMix random;

    private final Evaluator<S> evaluator;
    private final @Nullable MovePolicy<? super S> policy;
    private final BudgetMeter meter;
    private final String chanceRefusal;
    private final Moves moves = new Moves();
    private final SpareStates<S> states = new SpareStates<>();
    private final PlanScore best = new PlanScore();

    /**
     * @param policy null for opponents who choose the move that the evaluator likes best for them
     * @param chanceRefusal the error for a move of chance, or empty to draw its outcome
     */
    OtherPlayers(
            Evaluator<S> evaluator,
            @Nullable MovePolicy<? super S> policy,
            long seed,
            BudgetMeter meter,
            String chanceRefusal) {
        this.evaluator = evaluator;
        this.policy = policy;
        this.meter = meter;
        this.chanceRefusal = chanceRefusal;
        random = new SplitMix(seed);
    }

    /**
     * Plays until the game is over or a player is to move, and adds the moves to a line. It returns false if the budget
     * ended before that.
     */
    boolean playUntilTurnOf(int player, S state, IntSequence line) {
        for (int played = 0; !state.isOver() && state.playerToMove() != player; played++) {
            if (played == GameChecks.MAX_MOVES) {
                throw new IllegalStateException(
                        "the other players made a million moves in a row, and the game did not end");
            }
            int move;
            if (state.playerToMove() < 0) {
                if (!chanceRefusal.isEmpty()) {
                    throw new IllegalArgumentException(chanceRefusal);
                }
                move = ChanceOutcomes.draw(state, random, moves);
            } else {
                move = policy == null ? greedyMove(state) : policy.move(state, random, moves);
            }
            if (!meter.tryStep()) {
                return false;
            }
            state.play(move);
            line.add(move);
        }
        return true;
    }

    private int greedyMove(S state) {
        int player = state.playerToMove();
        int bestMove = moves.fill(state).get(0);
        best.clear();
        for (int index = 0; index < moves.size() && meter.tryStep(); index++) {
            S next = states.copy(state, 0);
            next.play(moves.get(index));
            if (state.hasPendingMoves() || next.hasPendingMoves()) {
                throw new IllegalArgumentException(
                        "the game has simultaneous moves; say how the opponent plays with withOpponent, or use Mcts");
            }
            double result = PlanScore.resultOf(next, player);
            double value = GameChecks.value(evaluator.value(next, player));
            if (best.isWorseThan(result, value)) {
                best.set(result, value);
                bestMove = moves.get(index);
            }
        }
        return bestMove;
    }
}
