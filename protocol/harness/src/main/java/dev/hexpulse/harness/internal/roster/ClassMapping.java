package dev.hexpulse.harness.internal.roster;

import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.internal.identity.CodeHash;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the class of the same name in another class loader, and decides how an object gets there: as it is, as a copy,
 * or as a proxy. It is thread-safe.
 */
final class ClassMapping {
    /** The answer of {@link #isShared} for all objects of a class; empty if it depends on what an object holds. */
    private static final ClassValue<Optional<Boolean>> SHARED = new ClassValue<>() {
        @Override
        protected Optional<Boolean> computeValue(Class<?> type) {
            boolean isGenericOfTheSdk = CodeHash.isOfTheSdk(type.getName()) && type.getTypeParameters().length > 0;
            return isGenericOfTheSdk && !ObjectParts.hasElements(type)
                    ? Optional.empty()
                    : Optional.of(!isGenericOfTheSdk && isAlwaysShared(type));
        }
    };

    private final ClassLoader loader;
    private final Set<String> messageNames;
    private final Predicate<String> hasSameCode;
    private final boolean dropsFields;

    /** For a class with fields that the other side lacks, their indexes among the parts, the highest first. */
    private final Map<Class<?>, List<Integer>> droppedFields = new ConcurrentHashMap<>();

    private final Map<Class<?>, Class<?>> counterparts = new ConcurrentHashMap<>();
    private final Map<Enum<?>, Object> constants = new ConcurrentHashMap<>();
    private final Map<Class<?>, Boolean> proxied = new ConcurrentHashMap<>();

    /**
     * Maps classes into a loader.
     *
     * @param hasSameCode tells whether both sides have the same class file for a name
     * @param dropsFields whether the other side's classes may lack fields, unless they are records
     */
    ClassMapping(ClassLoader loader, Set<String> messageNames, Predicate<String> hasSameCode, boolean dropsFields) {
        this.dropsFields = dropsFields;
        this.loader = loader;
        this.messageNames = messageNames;
        this.hasSameCode = hasSameCode;
    }

    ClassLoader loader() {
        return loader;
    }

    /** Returns the other side's class, or throws {@link IllegalStateException} if it has none with the same fields. */
    Class<?> counterpart(Class<?> type) {
        return type.isPrimitive() ? type : counterparts.computeIfAbsent(type, this::find);
    }

    Object counterpart(Enum<?> constant) {
        Object known = constants.get(constant);
        return known != null ? known : constants.computeIfAbsent(constant, this::findConstant);
    }

    private Object findConstant(Enum<?> constant) {
        return Stream.of(counterpart(constant.getDeclaringClass()).getEnumConstants())
                .filter(other -> ((Enum<?>) other).name().equals(constant.name()))
                .findFirst()
                .orElseThrow(() -> mismatch(constant.getDeclaringClass(), "lacks the constant " + constant.name()));
    }

    private Class<?> find(Class<?> type) {
        try {
            Class<?> other = Class.forName(type.getName(), false, loader);
            if (!type.isEnum()) {
                matchFields(type, other);
            }
            return other;
        } catch (ClassNotFoundException e) {
            throw mismatch(type, "is missing");
        }
    }

    private void matchFields(Class<?> type, Class<?> other) {
        List<String> ours = new ArrayList<>(ObjectParts.describeFields(type));
        List<String> theirs = ObjectParts.describeFields(other);
        List<Integer> dropped = new ArrayList<>();
        for (int index = ours.size() - 1; index >= 0 && dropsFields && !type.isRecord(); index--) {
            if (!theirs.contains(ours.get(index))) {
                ours.remove(index);
                dropped.add(index);
            }
        }
        if (!ours.equals(theirs) || type.isRecord() != other.isRecord()) {
            List<String> differing = Stream.concat(ours.stream(), theirs.stream())
                    .filter(field -> !ours.contains(field) || !theirs.contains(field))
                    .map(field -> field.substring(field.indexOf(' ') + 1))
                    .distinct()
                    .toList();
            throw mismatch(type, "has other fields" + (differing.isEmpty() ? "" : " " + differing));
        }
        droppedFields.put(type, dropped);
    }

    /** Tells whether {@link #partsOf} accepts the objects of a class. */
    boolean canCopy(Class<?> type) {
        try {
            if (dropsFields) {
                counterpart(type);
            }
            return true;
        } catch (IllegalStateException e) {
            return false;
        }
    }

    /** Returns the {@linkplain ObjectParts parts} of an object, without the fields that the other side lacks. */
    List<@Nullable Object> partsOf(Object value) {
        List<@Nullable Object> parts = ObjectParts.of(value);
        if (dropsFields && isUsers(value.getClass()) && counterpart(value.getClass()) != value.getClass()) {
            for (int index : droppedFields.getOrDefault(value.getClass(), List.of())) {
                parts.remove(index);
            }
        }
        return parts;
    }

    private static IllegalStateException mismatch(Class<?> type, String problem) {
        return new IllegalStateException("a " + type.getName() + " cannot be passed between the game and a bot of"
                + " another jar, since in one of the two builds the class " + problem);
    }

    /** Tells whether both sides can use this very object, because it holds nothing of the user's classes. */
    static boolean isShared(Object value) {
        Optional<Boolean> byClass = SHARED.get(value.getClass());
        return byClass.isPresent() ? byClass.get() : !holdsUserData(value);
    }

    private static boolean isAlwaysShared(Class<?> type) {
        if (type.isArray()) {
            Class<?> element = type.getComponentType();
            return element.isPrimitive() || element == String.class || (element.isArray() && isAlwaysShared(element));
        } else if (ObjectParts.isOfTheJdk(type) && !type.isEnum()) {
            return !ObjectParts.hasElements(type)
                    && !isJdkFunction(type)
                    && Stream.of(Optional.class, Map.Entry.class, Stream.class, Class.class)
                            .noneMatch(holder -> holder.isAssignableFrom(type));
        }
        return !isUsers(type);
    }

    private static boolean isUsers(Class<?> type) {
        return !type.isArray() && !ObjectParts.isOfTheJdk(type) && !CodeHash.isOfTheSdk(type.getName());
    }

    /** Tells a {@code Route<MyCell>} from a {@code Route<Hex>}. */
    private static boolean holdsUserData(Object root) {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Object> open = new ArrayDeque<>(List.of(root));
        while (!open.isEmpty()) {
            Object value = open.remove();
            Class<?> type = value.getClass();
            if (isUsers(type) && !type.isHidden()) {
                return true;
            } else if (!type.isHidden() && !(type.isArray() && isShared(value)) && seen.add(value)) {
                ObjectParts.of(value).stream().filter(Objects::nonNull).forEach(open::add);
            }
        }
        return false;
    }

    private static boolean isJdkFunction(Class<?> type) {
        return type.isHidden() || Comparator.class.isAssignableFrom(type) || Iterator.class.isAssignableFrom(type);
    }

    /**
     * Tells whether an object must stay on its side and be called through its interfaces. That holds for lambdas, for
     * the game itself, and for classes whose code the other side does not have.
     */
    boolean needsProxy(Class<?> type) {
        return proxied.computeIfAbsent(type, this::isOnlyKnownByInterfaces);
    }

    private boolean isOnlyKnownByInterfaces(Class<?> type) {
        if (type.isHidden() || Proxy.isProxyClass(type) || !isUsers(type)) {
            return Proxy.isProxyClass(type) || type.isHidden() || (ObjectParts.isOfTheJdk(type) && isJdkFunction(type));
        }
        boolean hasMethodsToCall = Stream.of(interfacesOf(type))
                .flatMap(parent -> Stream.of(parent.getMethods()))
                .anyMatch(method -> Modifier.isAbstract(method.getModifiers()));
        return hasMethodsToCall
                && !MessageTypes.isPartOf(type.getName(), messageNames)
                && !MessageTypes.isPartOf(type.getSuperclass().getName(), messageNames)
                && (type.isAnonymousClass()
                        || TurnGame.class.isAssignableFrom(type)
                        || !hasSameCode.test(type.getName()));
    }

    /** Returns the other side's interfaces for a class, as far as it has them and a proxy may implement them. */
    Class<?>[] interfacesOf(Class<?> type) {
        Set<Class<?>> found = new LinkedHashSet<>();
        Deque<Class<?>> open = new ArrayDeque<>(List.of(type));
        while (!open.isEmpty()) {
            Class<?> next = open.remove();
            Stream.ofNullable(next.getSuperclass()).forEach(open::add);
            Collections.addAll(open, next.getInterfaces());
            boolean isKnown = isUsers(next)
                    ? MessageTypes.isPartOf(next.getName(), messageNames) || hasSameCode.test(next.getName())
                    : Modifier.isPublic(next.getModifiers()) && next.getModule().isExported(next.getPackageName());
            if (next.isInterface() && !next.isSealed() && isKnown) {
                found.add(counterpart(next));
            }
        }
        return found.toArray(Class<?>[]::new);
    }
}
