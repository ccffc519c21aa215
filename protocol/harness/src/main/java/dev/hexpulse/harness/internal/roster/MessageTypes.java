package dev.hexpulse.harness.internal.roster;

import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.internal.identity.ClassFile;
import dev.hexpulse.harness.internal.identity.CodeHash;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the message classes of a game: the user's classes that its views and actions are made of. */
public final class MessageTypes {
    private final Set<Type> seen = new HashSet<>();
    private final Set<Class<?>> found = new LinkedHashSet<>();

    private MessageTypes() {}

    /**
     * Starts from the type arguments that a game gives to {@link TurnGame}, or from the class of its state, and follows
     * their supertypes, nested classes, permitted subclasses, fields and signatures.
     */
    public static Set<Class<?>> of(Class<?> game) {
        MessageTypes types = new MessageTypes();
        if (TurnGame.class.isAssignableFrom(game)) {
            types.addArgumentsOf(game);
        } else {
            types.add(game);
        }
        return types.found;
    }

    /** Tells whether a class is one of the named message classes, or is declared inside one. */
    static boolean isPartOf(String name, Set<String> messageNames) {
        int dollar = name.lastIndexOf('$');
        return messageNames.contains(name) || (dollar > 0 && isPartOf(name.substring(0, dollar), messageNames));
    }

    /**
     * Tells whether the classes of another loader can use these very message classes. They cannot if they may need
     * anything that is not public, since two loaders never share a package. They also cannot if a message may hold an
     * object of a class that both builds have for themselves.
     *
     * @param others the other loader's own classes, by name
     */
    static boolean canBeShared(Set<Class<?>> messages, Map<String, ClassFile> others) {
        Set<String> packages =
                others.keySet().stream().map(MessageTypes::packageOf).collect(Collectors.toSet());
        Set<String> extended = others.values().stream()
                .flatMap(file -> file.supertypes().stream())
                .collect(Collectors.toSet());
        return messages.stream()
                .allMatch(type -> !extended.contains(type.getName().replace('.', '/'))
                        && !others.containsKey(type.getNestHost().getName())
                        && Stream.of(type.getDeclaredFields())
                                .noneMatch(field ->
                                        field.getGenericType().getTypeName().contains("java.lang.Object"))
                        && (!packages.contains(type.getPackageName()) || hasOnlyPublicAndPrivateMembers(type)));
    }

    private static boolean hasOnlyPublicAndPrivateMembers(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && Stream.<Member[]>of(
                                type.getDeclaredFields(), type.getDeclaredMethods(), type.getDeclaredConstructors())
                        .flatMap(Stream::of)
                        .allMatch(member -> member.isSynthetic()
                                || (member.getModifiers() & (Modifier.PUBLIC | Modifier.PRIVATE)) != 0);
    }

    static String packageOf(String className) {
        return className.substring(0, Math.max(0, className.lastIndexOf('.')));
    }

    private void addArgumentsOf(Class<?> game) {
        supertypes(game).forEach(parent -> {
            Class<?> raw = (Class<?>) (parent instanceof ParameterizedType generic ? generic.getRawType() : parent);
            if (TurnGame.class.isAssignableFrom(raw)) {
                if (parent instanceof ParameterizedType generic) {
                    Stream.of(generic.getActualTypeArguments()).forEach(this::add);
                }
                addArgumentsOf(raw);
            }
        });
    }

    private static Stream<Type> supertypes(Class<?> type) {
        return Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()));
    }

    private void add(Type type) {
        if (!seen.add(type)) {
            return;
        }
        if (type instanceof ParameterizedType generic) {
            add(generic.getRawType());
            Stream.of(generic.getActualTypeArguments()).forEach(this::add);
        } else if (type instanceof WildcardType wildcard) {
            Stream.of(wildcard.getUpperBounds()).forEach(this::add);
        } else if (type instanceof GenericArrayType array) {
            add(array.getGenericComponentType());
        } else if (type instanceof Class<?> plain && plain.isArray()) {
            add(plain.getComponentType());
        } else if (type instanceof Class<?> plain
                && !ObjectParts.isOfTheJdk(plain)
                && !CodeHash.isOfTheSdk(plain.getName())) {
            addMembers(plain);
        }
    }

    private void addMembers(Class<?> type) {
        found.add(type);
        supertypes(type).forEach(this::add);
        Stream.of(type.getDeclaredClasses()).forEach(this::add);
        Stream.ofNullable(type.getPermittedSubclasses()).flatMap(Stream::of).forEach(this::add);
        Stream.of(type.getDeclaredFields()).map(Field::getGenericType).forEach(this::add);
        Stream.concat(Stream.of(type.getDeclaredMethods()), Stream.of(type.getDeclaredConstructors()))
                .filter(member -> !Modifier.isPrivate(member.getModifiers()))
                .flatMap(member -> Stream.concat(
                        Stream.of(member.getAnnotatedReturnType().getType()),
                        Stream.of(member.getGenericParameterTypes())))
                .forEach(this::add);
    }
}
