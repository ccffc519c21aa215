package dev.hexpulse.gametree.check;

import dev.hexpulse.gametree.GameState;
import dev.hexpulse.gametree.Moves;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Compares {@code isLegal} with {@code legalMoves}, for moves that a player had in any state of the same game. */
final class IsLegalCheck {
    private static final int MOVES_PER_STATE = 200;

    private IsLegalCheck() {}

    static <S extends GameState<S>> void run(RecordedGame<S> game, Random random) {
        int[] known = IntStream.rangeClosed(0, game.length())
                .mapToObj(game::answers)
                .filter(IsLegalCheck::hasChoice)
                .flatMapToInt(answers -> Arrays.stream(sample(answers, random)))
                .distinct()
                .toArray();
        Moves spare = new Moves();
        TrackedState<S> state = game.start();
        do {
            StateAnswers answers = game.answers(state.path().length());
            if (hasChoice(answers)) {
                // A search may call it first after a move, so no other method may refresh a cache before it.
                int first = random.nextInt(known.length);
                for (int step = 0; step < Math.min(known.length, MOVES_PER_STATE); step++) {
                    compare(state, answers, known[(first + step) % known.length], spare);
                }
                for (int move : sample(answers, random)) {
                    compare(state, answers, move, spare);
                }
            }
            try {
                game.verify(state);
            } catch (RuleViolation violation) {
                throw game.blame(violation, StateRule.QUERIES_CHANGE_NOTHING, "The checker called isLegal().");
            }
        } while (game.advance(state));
    }

    private static boolean hasChoice(StateAnswers answers) {
        return !answers.over() && !answers.chance();
    }

    private static int[] sample(StateAnswers answers, Random random) {
        int count = answers.moveCount();
        int first = random.nextInt(count);
        return IntStream.range(0, Math.min(count, MOVES_PER_STATE))
                .map(step -> answers.move((first + step) % count))
                .toArray();
    }

    private static void compare(TrackedState<?> state, StateAnswers answers, int move, Moves spare) {
        // In a search, the spare list may hold the moves of another state.
        spare.clear();
        spare.add(move);
        boolean isListed = answers.indexOf(move) >= 0;
        String call = "isLegal(" + move + ")";
        if (state.call(StateRule.IS_LEGAL_AGREES, call, () -> state.state().isLegal(move, spare)) != isListed) {
            throw state.violation(
                    StateRule.IS_LEGAL_AGREES,
                    call + " is " + !isListed + ", but legalMoves() " + (isListed ? "lists it." : "does not list it."));
        }
    }
}
