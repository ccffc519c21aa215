package dev.hexpulse.cli;

import dev.hexpulse.client.Bot;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The bots that a command can name: the registered ones, and any class on the class path. */
final class Roster {
    static final Roster EMPTY = new Roster(List.of());

    record Entry(String name, Supplier<? extends Bot> bots) {}

    private final List<Entry> entries;

    private Roster(List<Entry> entries) {
        this.entries = entries;
    }

    /** Only an instance can tell the bot's class. That instance is not wasted: it is the first to play. */
    static Roster ofUnnamed(Supplier<? extends Bot> bots) {
        Bot first = bots.get();
        Class<?> type = first.getClass();
        AtomicBoolean used = new AtomicBoolean();
        String name = type.isSynthetic() || type.isAnonymousClass() ? "bot" : type.getSimpleName();
        return EMPTY.plus(name, () -> used.getAndSet(true) ? bots.get() : first);
    }

    Roster plus(String name, Supplier<? extends Bot> bots) {
        if (name.isBlank() || name.contains(",") || registered(name).isPresent()) {
            throw new IllegalArgumentException("a bot needs a name of its own without a comma, not '" + name + "'");
        }
        return new Roster(Stream.concat(entries.stream(), Stream.of(new Entry(name, bots)))
                .toList());
    }

    /** Finds a bot by name; null stands for the default one. */
    Entry find(@Nullable String name) {
        if (name == null) {
            return entries.get(0);
        }
        String bare = name.strip();
        return registered(bare).orElseGet(() -> new Entry(bare, byClass(bare)));
    }

    private Optional<Entry> registered(String name) {
        return entries.stream()
                .filter(entry -> entry.name().equalsIgnoreCase(name))
                .findFirst();
    }

    private Supplier<Bot> byClass(String name) {
        try {
            Class<?> type = Class.forName(name, false, Thread.currentThread().getContextClassLoader());
            if (!Bot.class.isAssignableFrom(type)) {
                throw new UsageException(name + " is no bot; make it implement " + Bot.class.getName());
            }
            Constructor<? extends Bot> constructor = type.asSubclass(Bot.class).getDeclaredConstructor();
            if (Modifier.isAbstract(type.getModifiers()) || !constructor.trySetAccessible()) {
                throw new UsageException(name + " cannot be created; make it a public class in an exported package");
            }
            return () -> create(constructor);
        } catch (ClassNotFoundException | NoClassDefFoundError e) {
            String names = entries.stream().map(Entry::name).collect(Collectors.joining(", "));
            throw new UsageException(
                    "there is no bot '" + name + "'; choose from " + names + ", or give a full class name");
        } catch (NoSuchMethodException e) {
            throw new UsageException(name + " cannot be created; give it a constructor without parameters");
        }
    }

    private static Bot create(Constructor<? extends Bot> constructor) {
        try {
            return constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the constructor of " + constructor.getName() + " failed", e);
        }
    }
}
