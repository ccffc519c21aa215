package dev.hexpulse.gametree.check;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads objects by reflection. It reads collections through their interfaces. An object with fields that it may not
 * read counts as equal only to itself, so that missing access never makes two states seem equal.
 */
final class ObjectFields {
    /** A field or an element. The name of an element is {@code []}. */
    record NamedValue(String name, @Nullable Object value) {}

    private record ClassFields(List<Field> readable, boolean complete) {}

    private static final ClassValue<ClassFields> FIELDS = new ClassValue<>() {
        @Override
        protected ClassFields computeValue(Class<?> type) {
            List<Field> readable = new ArrayList<>();
            boolean complete = true;
            for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
                for (Field field : owner.getDeclaredFields()) {
                    if (Modifier.isStatic(field.getModifiers())) {
                        continue;
                    }
                    if (field.trySetAccessible()) {
                        readable.add(field);
                    } else {
                        complete = false;
                    }
                }
            }
            return new ClassFields(List.copyOf(readable), complete);
        }
    };

    private ObjectFields() {}

    static boolean isSameObject(Object one, @Nullable Object other) {
        return one == other;
    }

    static List<Field> readableFields(Class<?> type) {
        return FIELDS.get(type).readable();
    }

    static @Nullable Object read(Field field, Object owner) {
        try {
            return field.get(owner);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("cannot read " + field, e);
        }
    }

    /** Lists each object that a root leads to, with a name such as {@code units[].path}. It stops at the ends. */
    static List<NamedValue> reachable(Object root, Set<Object> ends) {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        seen.add(root);
        List<NamedValue> found = new ArrayList<>(List.of(new NamedValue("", root)));
        for (int next = 0; next < found.size(); next++) {
            NamedValue owner = found.get(next);
            Object object = owner.value();
            if (object == null || ends.contains(object)) {
                continue;
            }
            for (NamedValue part : parts(object, null)) {
                Object value = part.value();
                if (value != null && !isPlainValue(value) && seen.add(value)) {
                    found.add(new NamedValue(join(owner.name(), part.name()), value));
                }
            }
        }
        return found;
    }

    private static String join(String owner, String part) {
        // A linked list would otherwise give names whose total length is quadratic.
        if (owner.length() > 100) {
            return owner;
        }
        return owner.isEmpty() || part.equals("[]") ? owner + part : owner + "." + part;
    }

    static long digest(@Nullable Object root) {
        return digest(root, Set.of(), null);
    }

    /** Hashes all that a root leads to, except one field and the contents of the fixed objects. */
    static long digest(@Nullable Object root, Set<Object> fixed, @Nullable Field skipped) {
        IdentityHashMap<Object, Integer> seen = new IdentityHashMap<>();
        List<NamedValue> queue = new ArrayList<>(List.of(new NamedValue("", root)));
        long digest = 1;
        for (int next = 0; next < queue.size(); next++) {
            Object value = queue.get(next).value();
            if (value == null || isPlainValue(value)) {
                digest = combineText(digest, String.valueOf(value));
            } else if (fixed.contains(value)) {
                digest = combine(digest, System.identityHashCode(value));
            } else if (seen.putIfAbsent(value, next) != null) {
                digest = combine(digest, seen.getOrDefault(value, 0));
            } else {
                queue.addAll(parts(value, skipped));
                digest = combine(combineOwnData(digest, value), queue.size());
            }
        }
        return digest;
    }

    private static long combineOwnData(long before, Object value) {
        long digest = combine(before, value.getClass().getName().hashCode());
        if (value instanceof int[] numbers) {
            return Arrays.stream(numbers).asLongStream().reduce(digest, ObjectFields::combine);
        } else if (value instanceof long[] numbers) {
            return Arrays.stream(numbers).reduce(digest, ObjectFields::combine);
        } else if (value instanceof Object[] || isJdkCollection(value)) {
            return digest;
        } else if (value.getClass().isArray() || value.getClass() == BitSet.class) {
            return combineText(digest, Arrays.deepToString(new Object[] {value}));
        }
        return FIELDS.get(value.getClass()).complete() ? digest : combine(digest, System.identityHashCode(value));
    }

    private static long combineText(long digest, String text) {
        return text.chars().asLongStream().reduce(combine(digest, text.length()), ObjectFields::combine);
    }

    /** Mixes a number into a 64-bit hash. */
    static long combine(long digest, long value) {
        long mixed = (digest * 0xBF58476D1CE4E5B9L + value + 1) * 0x9E3779B97F4A7C15L;
        return mixed ^ mixed >>> 32;
    }

    private static List<NamedValue> parts(Object object, @Nullable Field skipped) {
        List<NamedValue> parts = new ArrayList<>();
        Consumer<@Nullable Object> addElement = element -> parts.add(new NamedValue("[]", element));
        if (object instanceof Object[] array) {
            Arrays.asList(array).forEach(addElement);
        } else if (isJdkCollection(object) && object instanceof Collection<?> collection) {
            collection.forEach(addElement);
        } else if (isJdkCollection(object) && object instanceof Map<?, ?> map) {
            map.keySet().forEach(addElement);
            map.values().forEach(addElement);
        } else {
            for (Field field : readableFields(object.getClass())) {
                if (!field.equals(skipped)) {
                    parts.add(new NamedValue(field.getName(), read(field, object)));
                }
            }
        }
        return parts;
    }

    private static boolean isJdkCollection(Object value) {
        return (value instanceof Collection || value instanceof Map)
                && value.getClass().getName().startsWith("java.");
    }

    private static boolean isPlainValue(Object value) {
        return value instanceof String
                || value instanceof Boolean
                || value instanceof Character
                || (value instanceof Number && value.getClass().getName().startsWith("java.lang."));
    }

    /** Names the fields that differ in any pair of objects at the same index, or returns an empty string. */
    static String differences(List<?> ones, List<?> others) {
        Set<String> names = new TreeSet<>();
        for (int index = 0; index < ones.size(); index++) {
            Object one = ones.get(index);
            Object other = others.get(index);
            for (Field field : readableFields(one.getClass())) {
                if (field.getDeclaringClass().isInstance(other)
                        && digest(read(field, one)) != digest(read(field, other))) {
                    names.add(field.getName());
                }
            }
        }
        return names.isEmpty() ? "" : describe(names);
    }

    static String hintOfDifferences(String method, List<?> originals, List<?> copies) {
        String fields = differences(originals, copies);
        return fields.isEmpty() ? "" : "after " + method + ", the copy differs in " + fields + ".";
    }

    static String describe(Set<String> names) {
        return (names.size() == 1 ? "the field `" : "the fields `") + String.join("`, `", names) + "`";
    }
}
