package dev.hexpulse.gametree.check;

import dev.hexpulse.gametree.GameState;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Checks that equal states have the same hash, and that states with the same hash behave alike. It compares only states
 * from one start, since a hash may leave out the map.
 */
final class HashCheck<S extends GameState<S>> {
    private static final int PLAYOUTS = 4;
    private static final int MIN_PLAYOUT_MOVES = 100;
    private static final int EQUALS_CALLS_PER_STATE = 20;

    private final RecordedGame<S> game;
    private final Random random;
    private final boolean hasEquals;

    private record HashedState<S extends GameState<S>>(TrackedState<S> tracked, StateAnswers answers) {}

    HashCheck(RecordedGame<S> game, Random random, boolean hasEquals) {
        this.game = game;
        this.random = random;
        this.hasEquals = hasEquals;
    }

    void run() {
        List<HashedState<S>> states = new ArrayList<>();
        for (TrackedState<S> state : NearbyStates.of(game, random)) {
            StateAnswers answers = state.answers();
            if (answers.hash() != 0) {
                states.add(new HashedState<>(state, answers));
            }
        }
        checkSameHash(states);
        if (hasEquals) {
            checkByEquals(states);
        }
        if (!states.isEmpty()) {
            StoredHashField.find(game).ifPresent(field -> checkByFields(states, field));
        }
    }

    private void checkSameHash(List<HashedState<S>> states) {
        Map<Long, HashedState<S>> byHash = new HashMap<>();
        List<List<TrackedState<S>>> pairs = new ArrayList<>();
        for (HashedState<S> state : states) {
            HashedState<S> first = byHash.putIfAbsent(state.answers().hash(), state);
            if (first != null
                    && !Arrays.equals(
                            first.tracked().path().toArray(),
                            state.tracked().path().toArray())) {
                requireAlike(first.tracked(), state.tracked(), 0);
                pairs.add(List.of(first.tracked(), state.tracked()));
            }
        }
        Collections.shuffle(pairs, random);
        for (List<TrackedState<S>> pair : pairs.subList(0, Math.min(PLAYOUTS, pairs.size()))) {
            requireAlike(pair.get(0), pair.get(1), Math.max(game.length(), MIN_PLAYOUT_MOVES));
        }
    }

    private void requireAlike(TrackedState<S> first, TrackedState<S> second, int moves) {
        String difference = differenceInPlayout(first, second, moves);
        if (!difference.isEmpty()) {
            throw second.violation(
                            StateRule.HASH_IS_COMPLETE,
                            "The moves " + first.path().from(0) + " give the same hash as the moves below. "
                                    + difference)
                    .withHint(() -> {
                        String fields = ObjectFields.differences(List.of(first.state()), List.of(second.state()));
                        return fields.isEmpty() ? "" : "the two states differ in " + fields + ".";
                    });
        }
    }

    /** Plays the same random moves on copies of both states, and describes the first difference, if there is one. */
    private String differenceInPlayout(TrackedState<S> first, TrackedState<S> second, int moves) {
        TrackedState<S> one = first.copy();
        TrackedState<S> other = second.copy();
        for (int played = 0; ; played++) {
            StateAnswers answers = one.answers();
            String difference = other.answers().behaviourDifference(answers);
            if (!difference.isEmpty()) {
                String more = played == 0
                        ? ""
                        : " after " + one.path().from(first.path().length()) + " in both";
                return "But" + more + ", " + difference;
            } else if (answers.over() || played == moves) {
                return "";
            }
            int move = answers.pick(random);
            one.play(move);
            other.play(move);
        }
    }

    private void checkByEquals(List<HashedState<S>> states) {
        // hashCode() is no help in finding equal states, since it is often made from hash().
        Map<Long, List<HashedState<S>>> byChoices = new HashMap<>();
        for (HashedState<S> state : states) {
            List<HashedState<S>> similar =
                    byChoices.computeIfAbsent(state.answers().choicesKey(), key -> new ArrayList<>());
            for (HashedState<S> other :
                    similar.subList(Math.max(0, similar.size() - EQUALS_CALLS_PER_STATE), similar.size())) {
                S one = state.tracked().state();
                if (state.answers().hash() != other.answers().hash()
                        && state.tracked()
                                .call(
                                        StateRule.NO_EXCEPTION,
                                        "equals()",
                                        () -> one.equals(other.tracked().state()))) {
                    throw differentHashes(other, state, "equals() says that the two states are equal");
                }
            }
            similar.add(state);
        }
    }

    private void checkByFields(List<HashedState<S>> states, Field storedHash) {
        TrackedState<S> any = states.get(0).tracked();
        Set<Object> fixed = SharedFields.objectsInBoth(any.state(), any.copy().state());
        Map<Long, HashedState<S>> byFields = new HashMap<>();
        for (HashedState<S> state : states) {
            long digest = ObjectFields.digest(state.tracked().state(), fixed, storedHash);
            HashedState<S> first = byFields.putIfAbsent(digest, state);
            if (first != null && first.answers().hash() != state.answers().hash() && behaveAlike(first, state)) {
                throw differentHashes(
                        first,
                        state,
                        "The two states behave alike, and all fields but `" + storedHash.getName() + "` are equal");
            }
        }
    }

    private boolean behaveAlike(HashedState<S> first, HashedState<S> second) {
        return IntStream.range(0, PLAYOUTS)
                .allMatch(playout -> differenceInPlayout(
                                first.tracked(), second.tracked(), Math.max(game.length(), MIN_PLAYOUT_MOVES))
                        .isEmpty());
    }

    private RuleViolation differentHashes(HashedState<S> first, HashedState<S> second, String evidence) {
        return second.tracked()
                .violation(
                        StateRule.EQUAL_STATES_HASH_ALIKE,
                        "The moves " + first.tracked().path().from(0) + " give the hash "
                                + first.answers().hash() + ", and the moves below give "
                                + second.answers().hash() + ". " + evidence + ".");
    }
}
