package dev.hexpulse.json.internal.files;

import dev.hexpulse.json.internal.JsonInput;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * The top-level keys of a JSON object. They show what kind of message it is, without parsing its values.
 *
 * @param keys the keys whose values are not null
 * @param nulls the keys whose values are null
 * @param arrays the keys whose values are arrays
 * @param fault the object's syntax error, if any; the sets then hold only the keys before the error
 */
public record ObjectKeys(
        Set<String> keys, Set<String> nulls, Set<String> arrays, Optional<InvalidFileException> fault) {
    /** Collects the keys of an object, even if it is malformed. */
    public static ObjectKeys of(JsonObjectText document) {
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
                return new ObjectKeys(keys, nulls, arrays, Optional.empty());
            });
        } catch (InvalidFileException e) {
            return new ObjectKeys(keys, nulls, arrays, Optional.of(e));
        }
    }

    /** Tells whether the object has a non-null value for each of these keys. */
    public boolean has(String... all) {
        return keys.containsAll(Set.of(all));
    }
}
