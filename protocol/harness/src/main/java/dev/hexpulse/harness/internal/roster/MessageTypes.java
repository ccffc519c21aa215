package dev.hexpulse.harness.internal.roster;

import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.internal.identity.CodeHash;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the classes that a game's views and actions are made of. */
public final class MessageTypes {
    private final Set<Type> seen = new HashSet<>();
    private final Set<Class<?>> found = new LinkedHashSet<>();

    private MessageTypes() {}

    /** Follows the type arguments that a game gives to {@link TurnGame} through all their signatures. */
    public static Set<Class<?>> of(Class<?> game) {
        MessageTypes types = new MessageTypes();
        types.addArgumentsOf(game);
        return types.found;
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
                && plain.getClassLoader() != null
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
