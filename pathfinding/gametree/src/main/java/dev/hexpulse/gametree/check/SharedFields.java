package dev.hexpulse.gametree.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Remembers the objects that a state shares with its copy, to name those that have changed later. */
final class SharedFields {
    private record SharedObject(String name, Object value, long digest) {}

    private final List<SharedObject> shared = new ArrayList<>();

    SharedFields(Object original, Object copy) {
        Set<Object> inBoth = objectsInBoth(original, copy);
        for (ObjectFields.NamedValue part : ObjectFields.reachable(original, inBoth)) {
            Object value = part.value();
            if (value != null && inBoth.contains(value)) {
                shared.add(new SharedObject(part.name(), value, ObjectFields.digest(value)));
            }
        }
    }

    /** Returns a set that compares by identity. */
    static Set<Object> objectsInBoth(Object original, Object copy) {
        Set<Object> inBoth = objectsIn(original);
        inBoth.retainAll(objectsIn(copy));
        return inBoth;
    }

    private static Set<Object> objectsIn(Object root) {
        Set<Object> objects = Collections.newSetFromMap(new IdentityHashMap<>());
        for (ObjectFields.NamedValue part : ObjectFields.reachable(root, Set.of())) {
            objects.add(part.value());
        }
        return objects;
    }

    /** Names the shared fields that have changed, or returns an empty string. */
    String hint(String method) {
        Set<String> names = new TreeSet<>();
        for (SharedObject object : shared) {
            if (ObjectFields.digest(object.value()) != object.digest()) {
                names.add(object.name());
            }
        }
        return names.isEmpty() ? "" : method + " shares " + ObjectFields.describe(names) + ".";
    }
}
