package dev.hexpulse.gametree.check;

import java.util.Arrays;
import java.util.StringJoiner;

/** Writes the error that the user reads. */
final class ViolationMessage {
    private static final int MOVES_OF_ENDLESS_GAME = 20;

    private ViolationMessage() {}

    static AssertionError error(RuleViolation violation, StartStates<?> starts) {
        int[] moves = violation.path().toArray();
        boolean cut = violation.rule() == StateRule.GAME_ENDS && moves.length > MOVES_OF_ENDLESS_GAME;
        int[] shown = cut ? Arrays.copyOf(moves, MOVES_OF_ENDLESS_GAME) : moves;
        StringJoiner lines = new StringJoiner("\n");
        lines.add(violation.rule().text());
        lines.add("Found: " + violation.detail());
        lines.add("Seed: " + violation.seed());
        lines.add((cut ? "First moves: " : "Moves: ") + Arrays.toString(shown));
        String names = names(starts, violation.seed(), shown);
        if (!names.equals(Arrays.toString(shown))) {
            lines.add("Move names: " + names);
        }
        if (!violation.hint().isEmpty()) {
            lines.add("Hint: " + violation.hint());
        }
        lines.add("Likely cure: " + violation.rule().cure());
        return new AssertionError(lines.toString(), violation.getCause());
    }

    /** Names the moves, or returns their numbers if the broken game cannot play them again. */
    private static String names(StartStates<?> starts, long seed, int[] moves) {
        StringJoiner names = new StringJoiner(", ", "[", "]");
        try {
            TrackedState<?> state = starts.start(seed);
            for (int index = 0; index < moves.length; index++) {
                if (index > 0) {
                    state.play(moves[index - 1]);
                }
                names.add(state.state().moveName(moves[index]));
            }
            return names.toString();
        } catch (RuntimeException e) {
            return Arrays.toString(moves);
        }
    }
}
