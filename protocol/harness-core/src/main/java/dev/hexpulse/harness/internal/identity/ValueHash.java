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
import java.util.HashSet;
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
 * Hashes the values that an object holds in its fields, and in theirs. The hash must be the same in every process. So
 * it is taken of two objects that were created in the same way, and leaves out the values in which they differ. It also
 * leaves out clock times, and objects of the JDK that are not plain values or collections.
 */
public final class ValueHash {
    private static final int MAX_DEPTH = 16;
    private static final int MAX_VALUES = 2_000_000;
    private static final Duration CLOCK_TOLERANCE = Duration.ofHours(1);

    private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>());
    private final boolean entersSdkObjects;

    /** The classes that were met and whose share of the hash can change with the SDK. */
    private final Set<Class<?>> sdkDependent = new HashSet<>();

    private int values;

    /**
     * The hashes of a bot's values.
     *
     * @param all includes the private fields of SDK objects, so it can change with the SDK
     * @param withoutSdk is the same in every build of the SDK
     * @param sdk a hash of the SDK's code that {@code all} depends on; empty if it depends on none
     */
    record Hashes(String all, String withoutSdk, String sdk) {}

    private ValueHash(boolean entersSdkObjects) {
        this.entersSdkObjects = entersSdkObjects;
    }

    /** Hashes the values on which two objects agree. Both may be the same object. */
    public static String of(Object one, Object twin) {
        return new ValueHash(true).hash(one, twin);
    }

    static Hashes ofBot(Object bot, Object twin) {
        ValueHash outside = new ValueHash(false);
        String withoutSdk = outside.hash(bot, twin);
        if (outside.sdkDependent.isEmpty()) {
            return new Hashes(withoutSdk, withoutSdk, "");
        }
        ValueHash inside = new ValueHash(true);
        String all = inside.hash(bot, twin);
        // With all that the bot's class uses, the hash stays the same when an argument selects another SDK class.
        inside.sdkDependent.add(bot.getClass());
        return new Hashes(all, withoutSdk, CodeHash.ofSdkUsedBy(inside.sdkDependent));
    }

    private String hash(Object one, Object twin) {
        return CodeHash.ofTexts(Stream.of(describe(one, twin)));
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
            // The order of a set or a map can depend on addresses in memory.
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
                && (Math.abs(time - System.currentTimeMillis()) < CLOCK_TOLERANCE.toMillis()
                        || Math.abs(time - System.currentTimeMillis() / 1_000) < CLOCK_TOLERANCE.toSeconds());
    }

    private static boolean isOfTheJdk(Class<?> type) {
        return type.getClassLoader() == null || type.getClassLoader().equals(ClassLoader.getPlatformClassLoader());
    }

    /** An argument can be code too, such as a lambda, which the bot's own class does not refer to. */
    private String code(Class<?> type) {
        if (isOfTheJdk(type) || type.isArray() || CodeHash.isOfTheSdk(type.getName())) {
            return "";
        }
        String hash = CodeHash.ofOwnCode(type);
        if (CodeHash.differsInOldFiles(hash)) {
            sdkDependent.add(type);
        }
        return hash;
    }

    /** The components of an exported record are API. All other fields of the SDK may change in any release. */
    private static boolean hasInternalFields(Class<?> type) {
        return CodeHash.isOfTheSdk(type.getName())
                && !(type.isRecord()
                        && Modifier.isPublic(type.getModifiers())
                        && !type.getName().contains(".internal."));
    }

    private List<@Nullable Object> parts(Object value) {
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
                if (hasInternalFields(type)) {
                    sdkDependent.add(type);
                    if (!entersSdkObjects) {
                        break;
                    }
                }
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
