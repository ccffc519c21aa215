package dev.hexpulse.gametree.check;

import dev.hexpulse.gametree.GameState;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Locale;
import java.util.Optional;

/** Finds the field in which a state keeps its hash up to date. */
final class StoredHashField {
    private StoredHashField() {}

    static <S extends GameState<S>> Optional<Field> find(RecordedGame<S> game) {
        S end = game.stateAfter(game.length()).state();
        for (Field field : ObjectFields.readableFields(end.getClass())) {
            if (field.getType() == long.class && !Modifier.isFinal(field.getModifiers())) {
                long value = ObjectFields.read(field, end) instanceof Long number ? number : 0;
                String name = field.getName().toLowerCase(Locale.ROOT);
                boolean likely = value == game.answers(game.length()).hash()
                        || name.contains("hash")
                        || name.contains("zobrist");
                if (likely && changesOnlyTheHash(game, field, value)) {
                    return Optional.of(field);
                }
            }
        }
        return Optional.empty();
    }

    /**
     * A small game may return its packed board as the hash, and that field does matter. So this gives the start the
     * field's last value, and tests that the game still goes the same way.
     */
    private static <S extends GameState<S>> boolean changesOnlyTheHash(RecordedGame<S> game, Field field, long value) {
        TrackedState<S> state = game.start();
        try {
            field.setLong(state.state(), value);
            if (!game.answers(game.length()).over()
                    || state.answers().hash() == game.answers(0).hash()) {
                return false;
            }
            do {
                if (!state.answers()
                        .behaviourDifference(game.answers(state.path().length()))
                        .isEmpty()) {
                    return false;
                }
            } while (game.advance(state));
            return true;
        } catch (IllegalAccessException | IllegalArgumentException | RuleViolation e) {
            return false;
        }
    }
}
