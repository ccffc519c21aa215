package dev.hexpulse.gametree.check;

import dev.hexpulse.gametree.GameState;
import dev.hexpulse.gametree.Moves;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;

/** Checks that {@code randomMove} is seeded, and gives every legal move and no other. It need not be uniform. */
final class RandomMoveCheck {
    private static final int STATES = 3;
    private static final int MIN_DRAWS = 30;

    /** A move that is 100 times rarer than the average is then missed once in e^30 tries. */
    private static final long MAX_DRAWS_PER_MOVE = 3000;

    private static final long MAX_DRAWS_FOR_FEW_MOVES = 50_000;

    private RandomMoveCheck() {}

    static <S extends GameState<S>> void run(RecordedGame<S> game, Random random) {
        for (int count = 0; count < STATES; count++) {
            int index = game.randomIndex(random);
            StateAnswers answers = game.answers(index);
            if (!answers.over() && !answers.chance()) {
                TrackedState<S> state = game.stateAfter(index);
                checkSeeded(state, game.stateAfter(index), answers, random.nextLong());
                checkAllMoves(state, answers, new LimitedRandom(random.nextLong()));
            }
        }
    }

    private static void checkSeeded(TrackedState<?> state, TrackedState<?> equal, StateAnswers answers, long seed) {
        LimitedRandom first = new LimitedRandom(seed);
        LimitedRandom second = new LimitedRandom(seed);
        Moves spare = new Moves();
        for (int draw = 0; draw < MIN_DRAWS; draw++) {
            int move = StateQueries.randomMove(state, answers, first, spare);
            int again = StateQueries.randomMove(equal, answers, second, spare);
            if (move != again) {
                throw state.violation(
                        StateRule.RANDOM_MOVE_IS_SEEDED,
                        "In two equal states with equal generators, it returned " + move + " and " + again + ".");
            }
        }
    }

    private static void checkAllMoves(TrackedState<?> state, StateAnswers answers, LimitedRandom random) {
        long draws = Math.max(MAX_DRAWS_FOR_FEW_MOVES, MAX_DRAWS_PER_MOVE * answers.moveCount());
        BitSet missing = new BitSet();
        missing.set(0, answers.moveCount());
        Moves spare = new Moves();
        for (long draw = 0; draw < draws && !missing.isEmpty(); draw++) {
            missing.clear(answers.indexOf(StateQueries.randomMove(state, answers, random, spare)));
        }
        if (!missing.isEmpty()) {
            int[] moves = missing.stream().map(answers::move).toArray();
            throw state.violation(
                    StateRule.RANDOM_MOVE_GIVES_ALL, draws + " calls never returned " + Arrays.toString(moves) + ".");
        }
    }
}
