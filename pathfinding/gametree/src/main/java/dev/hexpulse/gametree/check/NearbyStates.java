package dev.hexpulse.gametree.check;

import dev.hexpulse.gametree.GameState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Collects states of one game among which many are transpositions: the same position after different moves. */
final class NearbyStates {
    private static final int STATES_OF_GAME = 100;
    private static final int CHILDREN_OF_ROOT = 40;
    private static final int STATES_OF_TREE = 150;

    private NearbyStates() {}

    static <S extends GameState<S>> List<TrackedState<S>> of(RecordedGame<S> game, Random random) {
        List<TrackedState<S>> states = new ArrayList<>();
        int rootIndex = game.randomIndex(random);
        int firstIndex = Math.max(0, rootIndex - STATES_OF_GAME / 2);
        TrackedState<S> state = game.stateAfter(firstIndex);
        do {
            states.add(state.copy());
        } while (states.size() < STATES_OF_GAME && game.advance(state));
        TrackedState<S> root = states.get(rootIndex - firstIndex);
        long order = random.nextLong() | 1;
        states.addAll(children(root, CHILDREN_OF_ROOT, order));
        int width = 2 + random.nextInt(3);
        List<TrackedState<S>> tree = children(root, width, order);
        for (int next = 0; next < tree.size() && tree.size() < STATES_OF_TREE; next++) {
            tree.addAll(children(tree.get(next), width, order));
        }
        states.addAll(tree);
        return states;
    }

    /** Plays the first moves in one random order of all ints, so that the same few moves recur all over a tree. */
    private static <S extends GameState<S>> List<TrackedState<S>> children(
            TrackedState<S> parent, int count, long order) {
        StateAnswers answers = parent.answers();
        long[] ranked = new long[answers.moveCount()];
        Arrays.setAll(ranked, index -> ObjectFields.combine(order, answers.move(index)) << 32 | index);
        Arrays.sort(ranked);
        List<TrackedState<S>> children = new ArrayList<>();
        for (int rank = 0; rank < Math.min(count, ranked.length); rank++) {
            TrackedState<S> child = parent.copy();
            child.play(answers.move((int) ranked[rank]));
            children.add(child);
        }
        return children;
    }
}
