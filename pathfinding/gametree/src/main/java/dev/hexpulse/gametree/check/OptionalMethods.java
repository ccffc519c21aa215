package dev.hexpulse.gametree.check;

import dev.hexpulse.gametree.GameState;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds out which optional methods a game has. */
final class OptionalMethods {
    private static final List<String> NAMES =
            List.of("copyInto", "undo", "hash", "randomMove", "isLegal", "chanceWeight", "hasPendingMoves", "equals");

    private static final ClassValue<Set<String>> OVERRIDDEN = new ClassValue<>() {
        @Override
        protected Set<String> computeValue(Class<?> type) {
            return Arrays.stream(type.getMethods())
                    .filter(method ->
                            method.getDeclaringClass() != GameState.class && method.getDeclaringClass() != Object.class)
                    .filter(OptionalMethods::hasOptionalSignature)
                    .map(Method::getName)
                    .collect(Collectors.toUnmodifiableSet());
        }
    };

    private final Set<String> found = new HashSet<>();

    static boolean overrides(GameState<?> state, String method) {
        return OVERRIDDEN.get(state.getClass()).contains(method);
    }

    /** Tells an override from an overload, such as an {@code undo()} without a move. */
    private static boolean hasOptionalSignature(Method method) {
        Class<?> base = method.getName().equals("equals") ? Object.class : GameState.class;
        return Arrays.stream(base.getMethods())
                .anyMatch(optional -> optional.getName().equals(method.getName())
                        && Arrays.equals(optional.getParameterTypes(), method.getParameterTypes()));
    }

    <S extends GameState<S>> void findIn(RecordedGame<S> game) {
        S start = game.start().state();
        for (int index = 0; index <= game.length(); index++) {
            StateAnswers answers = game.answers(index);
            note("hash", answers.hash() != 0);
            note("hasPendingMoves", answers.pending());
            note("chanceWeight", answers.chance() && overrides(start, "chanceWeight"));
        }
        note("copyInto", overrides(start, "copyInto"));
        note("randomMove", overrides(start, "randomMove"));
        note("isLegal", overrides(start, "isLegal"));
        note("equals", has("hash") && overrides(start, "equals"));
        note("undo", !has("undo") && game.length() > 0 && canUndo(game.stateAfter(1)));
    }

    /** Tries it, since a class that wraps another game may override the method and still not support it. */
    private static boolean canUndo(TrackedState<?> state) {
        try {
            state.undo();
            return true;
        } catch (RuleViolation violation) {
            return !(violation.getCause() instanceof UnsupportedOperationException);
        }
    }

    private void note(String method, boolean present) {
        if (present) {
            found.add(method);
        }
    }

    boolean has(String method) {
        return found.contains(method);
    }

    @Override
    public String toString() {
        return "Optional methods checked: " + list(true) + ". Not found or not used: " + list(false) + ".";
    }

    private String list(boolean present) {
        List<String> names = NAMES.stream().filter(name -> has(name) == present).toList();
        return names.isEmpty() ? "none" : String.join(", ", names);
    }
}
