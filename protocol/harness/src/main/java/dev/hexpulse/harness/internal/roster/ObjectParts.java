package dev.hexpulse.harness.internal.roster;

import dev.hexpulse.harness.internal.identity.CodeHash;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads, writes and creates objects by reflection. The parts of an object are the values of its fields, followed by its
 * elements if it is an array or a collection. The elements of a map are its keys and values in turn.
 */
final class ObjectParts {
    private static final ClassValue<List<Field>> FIELDS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            List<Field> fields = new ArrayList<>();
            for (Class<?> owner = type; !isOpaque(owner); owner = owner.getSuperclass()) {
                fields.addAll(declaredFields(owner, false));
            }
            return fields;
        }
    };

    /** Creates an object without running its own constructors, as deserialization does. */
    private static final ClassValue<Constructor<?>> ALLOCATORS = new ClassValue<>() {
        @Override
        protected Constructor<?> computeValue(Class<?> type) {
            try {
                // The compiler warns about any direct use of this class, which jdk.unsupported exports for this
                // purpose.
                Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
                Constructor<?> first = firstOpaqueClass(type).getDeclaredConstructor();
                return (Constructor<?>) factory.getMethod(
                                "newConstructorForSerialization", Class.class, Constructor.class)
                        .invoke(factory.getMethod("getReflectionFactory").invoke(null), type, first);
            } catch (ReflectiveOperationException e) {
                throw cannotCopy(type, e);
            }
        }
    };

    /** A record's canonical constructor, with the index of the part for each of its parameters. */
    private record RecordConstructor(Constructor<?> constructor, List<Integer> partIndexes) {}

    private static final ClassValue<RecordConstructor> RECORD_CONSTRUCTORS = new ClassValue<>() {
        @Override
        protected RecordConstructor computeValue(Class<?> type) {
            List<String> names = FIELDS.get(type).stream().map(Field::getName).toList();
            RecordComponent[] components = type.getRecordComponents();
            try {
                Constructor<?> constructor = type.getDeclaredConstructor(
                        Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
                constructor.setAccessible(true);
                return new RecordConstructor(
                        constructor,
                        Stream.of(components)
                                .map(each -> names.indexOf(each.getName()))
                                .toList());
            } catch (NoSuchMethodException e) {
                throw cannotCopy(type, e);
            }
        }
    };

    private static final ClassValue<Boolean> HAS_ELEMENTS = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            Class<?> base = firstOpaqueClass(type);
            return type.isArray() || (isCollection(base) && !Modifier.isAbstract(base.getModifiers()));
        }
    };

    private ObjectParts() {}

    static boolean isOfTheJdk(Class<?> type) {
        return type.getClassLoader() == null || type.getClassLoader().equals(ClassLoader.getPlatformClassLoader());
    }

    /** Tells whether a class is used through its methods, and its fields are left alone. */
    private static boolean isOpaque(Class<?> type) {
        return type.isInterface()
                || type.isArray()
                || isOfTheJdk(type)
                || (isCollection(type) && CodeHash.isOfTheSdk(type.getName()));
    }

    private static boolean isCollection(Class<?> type) {
        return Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
    }

    private static Class<?> firstOpaqueClass(Class<?> type) {
        return isOpaque(type) ? type : firstOpaqueClass(type.getSuperclass());
    }

    /** Tells whether a class is an array, or a collection that does not keep its elements in the user's fields. */
    static boolean hasElements(Class<?> type) {
        return HAS_ELEMENTS.get(type);
    }

    private static List<Field> declaredFields(Class<?> type, boolean isStatic) {
        return Stream.of(type.getDeclaredFields())
                .filter(field -> Modifier.isStatic(field.getModifiers()) == isStatic && field.trySetAccessible())
                .sorted(Comparator.comparing(Field::getName))
                .toList();
    }

    static List<Field> staticFields(Class<?> type) {
        return declaredFields(type, true).stream()
                .filter(field -> !field.isSynthetic())
                .toList();
    }

    /** Returns the type and name of each field, to compare two builds of a class. */
    static List<String> describeFields(Class<?> type) {
        return FIELDS.get(type).stream()
                .map(field -> field.getType().getName() + " " + field.getName())
                .toList();
    }

    /** Returns the parts of an object, which must not be an array of primitives. */
    static List<@Nullable Object> of(Object value) {
        List<@Nullable Object> parts = new ArrayList<>();
        FIELDS.get(value.getClass()).forEach(field -> parts.add(get(field, value)));
        if (value instanceof Object[] array) {
            Collections.addAll(parts, array);
        } else if (value instanceof Collection<?> elements && hasElements(value.getClass())) {
            parts.addAll(elements);
        } else if (value instanceof Map<?, ?> map && hasElements(value.getClass())) {
            map.forEach((key, element) -> Collections.addAll(parts, key, element));
        }
        return parts;
    }

    /** Writes the fields and array elements whose indexes are chosen. A collection gets all its elements anew. */
    @SuppressWarnings("unchecked") // The elements come from a collection with the same type arguments.
    static void write(Object target, List<@Nullable Object> parts, IntPredicate chosen) {
        List<Field> fields = FIELDS.get(target.getClass());
        IntStream.range(0, fields.size()).filter(chosen).forEach(i -> set(fields.get(i), target, parts.get(i)));
        List<@Nullable Object> elements = parts.subList(fields.size(), parts.size());
        if (target instanceof Object[] array) {
            IntStream.range(0, Math.min(array.length, parts.size()))
                    .filter(chosen)
                    .forEach(i -> array[i] = parts.get(i));
        } else if (!hasElements(target.getClass()) || (target instanceof List && areSame(of(target), parts))) {
            return;
        } else if (target instanceof List<?> list && list.size() == elements.size()) {
            // This also works for a list of fixed size.
            var slots = ((List<@Nullable Object>) list).listIterator();
            for (Object element : elements) {
                slots.next();
                slots.set(element);
            }
        } else if (target instanceof Collection<?> collection) {
            collection.clear();
            ((Collection<@Nullable Object>) collection).addAll(elements);
        } else if (target instanceof Map<?, ?> map) {
            map.clear();
            for (int i = 0; i < elements.size(); i += 2) {
                ((Map<@Nullable Object, @Nullable Object>) map).put(elements.get(i), elements.get(i + 1));
            }
        }
    }

    /** Compares by identity, but boxed primitives by value, since each read of a field boxes them anew. */
    static boolean isSame(@Nullable Object one, @Nullable Object other) {
        boolean isBoxed = one instanceof Number || one instanceof Boolean || one instanceof Character;
        return one == other || (isBoxed && Objects.equals(one, other));
    }

    static boolean areSame(List<@Nullable Object> some, List<@Nullable Object> others) {
        boolean same = some.size() == others.size();
        for (int i = 0; same && i < some.size(); i++) {
            same = isSame(some.get(i), others.get(i));
        }
        return same;
    }

    static @Nullable Object get(Field field, @Nullable Object owner) {
        try {
            return field.get(owner);
        } catch (IllegalAccessException e) {
            throw cannotCopy(field.getDeclaringClass(), e);
        }
    }

    static void set(Field field, @Nullable Object owner, @Nullable Object value) {
        try {
            field.set(owner, value);
        } catch (IllegalAccessException e) {
            throw cannotCopy(field.getDeclaringClass(), e);
        }
    }

    /** Calls the canonical constructor of a record. The parts are in the order of {@link #of}. */
    static Object newRecord(Class<?> type, List<@Nullable Object> parts) {
        RecordConstructor record = RECORD_CONSTRUCTORS.get(type);
        @Nullable Object[] arguments = new Object[parts.size()];
        Arrays.setAll(arguments, i -> parts.get(record.partIndexes().get(i)));
        try {
            return record.constructor().newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw cannotCopy(type, e);
        }
    }

    /**
     * Creates the other side's object for a value, without its parts.
     *
     * @param copy copies the comparator of a sorted collection
     */
    static Object emptyLike(Object value, ClassMapping classes, UnaryOperator<@Nullable Object> copy) {
        Class<?> type = value.getClass();
        try {
            if (value instanceof Object[] array) {
                return Array.newInstance(classes.counterpart(type.getComponentType()), array.length);
            } else if (!isOpaque(type)) {
                return ALLOCATORS.get(classes.counterpart(type)).newInstance();
            } else if (value instanceof EnumSet || value instanceof EnumMap) {
                Class<?> keys = classes.counterpart(enumOf(value));
                return value instanceof EnumSet
                        ? EnumSet.class.getMethod("noneOf", Class.class).invoke(null, keys)
                        : EnumMap.class.getConstructor(Class.class).newInstance(keys);
            }
            return emptyCollectionLike(value, copy);
        } catch (ReflectiveOperationException | IOException e) {
            throw cannotCopy(type, e);
        }
    }

    private static Object emptyCollectionLike(Object value, UnaryOperator<@Nullable Object> copy)
            throws ReflectiveOperationException {
        Class<?> type = value.getClass();
        boolean isPublic = Stream.of(type.getConstructors()).anyMatch(each -> each.getParameterCount() == 0)
                && Modifier.isPublic(type.getModifiers());
        if (value instanceof SortedSet<?> set) {
            return (isPublic ? type : TreeSet.class)
                    .getConstructor(Comparator.class)
                    .newInstance(copy.apply(set.comparator()));
        } else if (value instanceof SortedMap<?, ?> map) {
            return (isPublic ? type : TreeMap.class)
                    .getConstructor(Comparator.class)
                    .newInstance(copy.apply(map.comparator()));
        } else if (value instanceof PriorityQueue<?> queue) {
            return type.getConstructor(Comparator.class).newInstance(copy.apply(queue.comparator()));
        } else if (isPublic && type != HashSet.class && type != HashMap.class) {
            return type.getConstructor().newInstance();
        }
        // The linked forms keep the order in which the original iterates.
        return value instanceof Map
                ? new LinkedHashMap<>()
                : value instanceof Set ? new LinkedHashSet<>() : new ArrayList<>();
    }

    /** An empty {@link EnumMap} has no method that tells its key type, but its serial form names it. */
    private static Class<?> enumOf(Object collection) throws IOException {
        Collection<?> keys = collection instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) collection;
        if (!keys.isEmpty()) {
            return ((Enum<?>) keys.iterator().next()).getDeclaringClass();
        }
        List<Class<?>> written = new ArrayList<>();
        try (ObjectOutputStream out = new ObjectOutputStream(OutputStream.nullOutputStream()) {
            @Override
            protected void annotateClass(Class<?> type) {
                written.add(type);
            }
        }) {
            out.writeObject(collection);
        }
        return written.stream().filter(Class::isEnum).findFirst().orElseThrow();
    }

    private static IllegalStateException cannotCopy(Class<?> type, Exception cause) {
        return new IllegalStateException(
                "a " + type.getName() + " cannot be copied between the game and a bot of another jar", cause);
    }
}
