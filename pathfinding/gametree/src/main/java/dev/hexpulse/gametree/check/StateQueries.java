package dev.hexpulse.gametree.check;

import dev.hexpulse.gametree.GameState;
import dev.hexpulse.gametree.Moves;
import java.util.Arrays;

/** Asks a state all that a search may ask, and checks the rules that need only this one state. */
final class StateQueries {
    private StateQueries() {}

    static StateAnswers ask(TrackedState<?> tracked, StartStates<?> starts) {
        GameState<?> state = tracked.state();
        int players = tracked.call(StateRule.NO_EXCEPTION, "players()", state::players);
        if (players < 1) {
            throw tracked.violation(StateRule.PLAYER_IN_RANGE, "players() is " + players + ".");
        }
        boolean over = tracked.call(StateRule.NO_EXCEPTION, "isOver()", state::isOver);
        long hash = tracked.call(StateRule.NO_EXCEPTION, "hash()", state::hash);
        if (over) {
            return StateAnswers.ofEnd(players, hash, results(tracked, starts.playersWithResult(players)));
        }
        int player = tracked.call(StateRule.NO_EXCEPTION, "playerToMove()", state::playerToMove);
        if (player < GameState.CHANCE || player >= players) {
            throw tracked.violation(
                    StateRule.PLAYER_IN_RANGE, "playerToMove() is " + player + ", and players() is " + players + ".");
        }
        starts.notePlayerToMove(player);
        boolean pending = tracked.call(StateRule.NO_EXCEPTION, "hasPendingMoves()", state::hasPendingMoves);
        Moves list = new Moves();
        tracked.run(StateRule.NO_EXCEPTION, "legalMoves()", () -> state.legalMoves(list));
        int[] moves = list.toArray();
        int[] sorted = sortDistinct(tracked, moves);
        double[] probabilities = player == GameState.CHANCE ? probabilities(tracked, sorted) : new double[0];
        StateAnswers answers = new StateAnswers(players, hash, player, pending, moves, sorted, probabilities);
        if (!answers.chance() && OptionalMethods.overrides(state, "randomMove")) {
            // One draw in every state finds a copy or an undo that forgets a field which only randomMove reads.
            randomMove(
                    tracked,
                    answers,
                    new LimitedRandom(answers.choicesKey() + tracked.path().length()),
                    list);
        }
        return answers;
    }

    /** Draws a move, with a spare list that holds an illegal move, as it may in a search. */
    static int randomMove(TrackedState<?> tracked, StateAnswers answers, LimitedRandom random, Moves spare) {
        spare.clear();
        spare.add(answers.move(answers.moveCount() - 1) + 1);
        random.restartCount();
        int move = tracked.call(
                StateRule.RANDOM_MOVE_IS_LEGAL,
                "randomMove()",
                () -> tracked.state().randomMove(random, spare));
        if (answers.indexOf(move) < 0) {
            throw tracked.violation(
                    StateRule.RANDOM_MOVE_IS_LEGAL,
                    "randomMove() returned " + move + ", which legalMoves() does not list.");
        }
        return move;
    }

    private static int[] sortDistinct(TrackedState<?> tracked, int[] moves) {
        if (moves.length == 0) {
            throw tracked.violation(StateRule.SOME_MOVE, "isOver() is false, and legalMoves() lists no move.");
        }
        int[] sorted = moves.clone();
        Arrays.sort(sorted);
        for (int index = 1; index < sorted.length; index++) {
            if (sorted[index] == sorted[index - 1]) {
                throw tracked.violation(StateRule.DISTINCT_MOVES, "legalMoves() lists " + sorted[index] + " twice.");
            }
        }
        return sorted;
    }

    private static double[] results(TrackedState<?> tracked, int players) {
        double[] results = new double[players];
        for (int index = 0; index < players; index++) {
            int player = index;
            double result = tracked.call(
                    StateRule.NO_EXCEPTION, "result()", () -> tracked.state().result(player));
            if (!(result >= 0 && result <= 1)) {
                throw tracked.violation(StateRule.RESULT_IN_RANGE, "result(" + player + ") is " + result + ".");
            }
            results[player] = result;
        }
        return results;
    }

    private static double[] probabilities(TrackedState<?> tracked, int[] outcomes) {
        double[] weights = new double[outcomes.length];
        for (int index = 0; index < outcomes.length; index++) {
            int outcome = outcomes[index];
            double weight = tracked.call(
                    StateRule.NO_EXCEPTION,
                    "chanceWeight()",
                    () -> tracked.state().chanceWeight(outcome));
            if (!(weight > 0 && Double.isFinite(weight))) {
                throw tracked.violation(StateRule.POSITIVE_WEIGHTS, "chanceWeight(" + outcome + ") is " + weight + ".");
            }
            weights[index] = weight;
        }
        double total = Arrays.stream(weights).sum();
        Arrays.setAll(weights, index -> weights[index] / total);
        return weights;
    }
}
