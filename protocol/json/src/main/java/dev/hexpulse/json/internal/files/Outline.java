package dev.hexpulse.json.internal.files;

import dev.hexpulse.json.internal.JsonInput;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * The keys of an object, by which its kind can be told without reading it.
 *
 * @param keys those whose values are not null
 * @param nulls the keys whose values are null
 * @param arrays the keys whose values are arrays
 * @param fault what is wrong with its syntax; the keys are then those before the fault
 */
public record Outline(Set<String> keys, Set<String> nulls, Set<String> arrays, Optional<FileFault> fault) {
    /** Looks at an object, sound or not. */
    public static Outline of(Document document) {
        Set<String> keys = new HashSet<>();
        Set<String> nulls = new HashSet<>();
        Set<String> arrays = new HashSet<>();
        try {
            return document.parse(in -> {
                in.keepNullFields();
                for (JsonInput.Fields fields = in.object(); fields.next(); in.skip()) {
                    (in.isNull() ? nulls : keys).add(fields.name());
                    if (in.isArray()) {
                        arrays.add(fields.name());
                    }
                }
                return new Outline(keys, nulls, arrays, Optional.empty());
            });
        } catch (FileFault e) {
            return new Outline(keys, nulls, arrays, Optional.of(e));
        }
    }

    /** Tells whether it has every one of these keys. */
    public boolean has(String... all) {
        return keys.containsAll(Set.of(all));
    }
}
