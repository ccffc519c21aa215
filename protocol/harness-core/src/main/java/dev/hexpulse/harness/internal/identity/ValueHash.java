package dev.hexpulse.harness.internal.identity;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A hash of what a fresh bot holds in its fields, and in theirs. It must be the same in every process, so it leaves out
 * what two fresh bots disagree on, readings of the clock, and objects of the JDK that are not plain values.
 */
public final class ValueHash {
    private static final int MAX_DEPTH = 16;
    private static final int MAX_VALUES = 2_000_000;
    private static final Duration ABOUT_NOW = Duration.ofHours(1);

    private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>());
    private int values;

    private ValueHash() {}

    /** Hashes what two values that were made alike agree on. They may be one and the same. */
    public static String of(Object bot, Object twin) {
        return CodeHash.ofTexts(Stream.of(new ValueHash().describe(bot, twin)));
    }

    private String describe(@Nullable Object one, @Nullable Object twin) {
        if (one == null || twin == null || one.getClass() != twin.getClass()) {
            return "";
        } else if (isPlain(one)) {
            return one.toString().equals(twin.toString()) && !isClockReading(one) ? "=" + one : "";
        } else if (open.size() == MAX_DEPTH || ++values > MAX_VALUES || !open.add(one)) {
            return "";
        }
        try {
            List<@Nullable Object> parts = parts(one);
            List<@Nullable Object> twins = parts(twin);
            values += parts.size();
            Stream<String> texts = IntStream.range(0, parts.size() == twins.size() ? parts.size() : 0)
                    .mapToObj(part -> describe(parts.get(part), twins.get(part)));
            // The order of these can depend on addresses in memory.
            boolean unordered = one instanceof Set || one instanceof Map;
            return code(one.getClass()) + CodeHash.ofTexts(unordered ? texts.sorted() : texts);
        } finally {
            open.remove(one);
        }
    }

    private static boolean isPlain(Object value) {
        return value instanceof CharSequence
                || (value instanceof Number && isOfTheJdk(value.getClass()))
                || value instanceof Boolean
                || value instanceof Character
                || value instanceof Enum
                || value instanceof Duration
                || value instanceof Path
                || value instanceof OptionalInt
                || value instanceof OptionalDouble;
    }

    private static boolean isClockReading(Object value) {
        return value instanceof Long time
                && (Math.abs(time - System.currentTimeMillis()) < ABOUT_NOW.toMillis()
                        || Math.abs(time - System.currentTimeMillis() / 1_000) < ABOUT_NOW.toSeconds());
    }

    private static boolean isOfTheJdk(Class<?> type) {
        return type.getClassLoader() == null || type.getClassLoader().equals(ClassLoader.getPlatformClassLoader());
    }

    /** An argument can be code too, which the bot's own class does not lead to. */
    private static String code(Class<?> type) {
        return isOfTheJdk(type) || type.isArray() || CodeHash.isOfTheSdk(type.getName())
                ? ""
                : CodeHash.ofOwnCode(type);
    }

    private static List<@Nullable Object> parts(Object value) {
        List<@Nullable Object> parts = new ArrayList<>();
        if (value.getClass().isArray()) {
            IntStream.range(0, Math.min(Array.getLength(value), MAX_VALUES))
                    .forEach(i -> parts.add(Array.get(value, i)));
        } else if (value instanceof Collection<?> elements) {
            elements.stream().limit(MAX_VALUES).forEach(parts::add);
        } else if (value instanceof Map<?, ?> map) {
            map.forEach((key, element) -> parts.add(Arrays.asList(key, element)));
        } else if (value instanceof Optional<?> optional) {
            optional.ifPresent(parts::add);
        } else {
            for (Class<?> type = value.getClass(); type != null && !isOfTheJdk(type); type = type.getSuperclass()) {
                Stream.of(type.getDeclaredFields())
                        .filter(field ->
                                !Modifier.isStatic(field.getModifiers()) && !Modifier.isTransient(field.getModifiers()))
                        .sorted(Comparator.comparing(Field::getName))
                        .forEach(field -> parts.add(read(field, value)));
            }
        }
        return parts;
    }

    private static @Nullable Object read(Field field, Object owner) {
        try {
            return field.trySetAccessible() ? field.get(owner) : null;
        } catch (IllegalAccessException e) {
            return null;
        }
    }
}
