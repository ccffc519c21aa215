package dev.hexpulse.client.internal;

import dev.hexpulse.protocol.UnreadableFileException;
import dev.hexpulse.protocol.internal.JsonInput;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * The keys of an object, by which its kind can be told without reading it.
 *
 * @param arrays the keys whose values are arrays
 * @param fault what is wrong with its syntax; the keys are then those before the fault
 */
record Outline(Set<String> keys, Set<String> arrays, Optional<UnreadableFileException> fault) {
    static Outline of(Document document) {
        Set<String> keys = new HashSet<>();
        Set<String> arrays = new HashSet<>();
        try {
            return document.parse(in -> {
                for (JsonInput.Fields fields = in.object(); fields.next(); in.skip()) {
                    keys.add(fields.name());
                    if (in.isArray()) {
                        arrays.add(fields.name());
                    }
                }
                return new Outline(keys, arrays, Optional.empty());
            });
        } catch (UnreadableFileException e) {
            return new Outline(keys, arrays, Optional.of(e));
        }
    }

    boolean has(String... all) {
        return keys.containsAll(Set.of(all));
    }
}
