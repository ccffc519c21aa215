package dev.hexpulse.cli;

import dev.hexpulse.client.Bot;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The bots that a command can name: the registered ones, and any class on the class path or in another jar. */
final class Roster {
    static final Roster EMPTY = new Roster(List.of(), warning -> {});

    record Entry(String name, Supplier<? extends Bot> bots) {}

    private final List<Entry> entries;
    /** Several teams of one bot share its classes, and so what the JIT has learnt about them. */
    private final Map<String, Entry> found = new ConcurrentHashMap<>();

    private final Consumer<String> warnings;

    private Roster(List<Entry> entries, Consumer<String> warnings) {
        this.entries = entries;
        this.warnings = warnings;
    }

    List<Entry> entries() {
        return entries;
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
        return new Roster(
                Stream.concat(entries.stream(), Stream.of(new Entry(name, bots)))
                        .toList(),
                warnings);
    }

    /** Forgets the classes found so far, since their jars may have been built again. */
    Roster fresh(Consumer<String> warnings) {
        return new Roster(entries, warnings);
    }

    /** Finds a bot by name; null stands for the default one. */
    Entry find(@Nullable String name) {
        if (name == null) {
            return entries.get(0);
        }
        String bare = name.strip();
        return registered(bare).orElseGet(() -> found.computeIfAbsent(bare, key -> new Entry(bare, byPlace(bare))));
    }

    /** A jar alone stands for its version of the default bot. */
    private Supplier<? extends Bot> byPlace(String name) {
        int at = name.indexOf('@');
        if (at < 0 && !name.toLowerCase(Locale.ROOT).endsWith(".jar")) {
            return byClass(name, Thread.currentThread().getContextClassLoader());
        }
        BotJar jar = BotJar.open(name.substring(at + 1));
        String bot = at < 0 ? entries.get(0).name() : name.substring(0, at);
        if (jar.has(bot) && bot.contains(".") && registered(bot).isEmpty()) {
            return byClass(bot, jar);
        }
        Roster theirs = new Roster(jar.registered(), warnings);
        Optional<Entry> entry =
                theirs.registered(bot).or(() -> at < 0 ? theirs.entries.stream().findFirst() : Optional.empty());
        if (entry.isPresent()) {
            return entry.get().bots();
        }
        Optional<String> sameClass =
                registered(bot).map(ours -> ours.bots().get().getClass().getName());

        String type = jar.classOf(
                bot, sameClass, theirs.entries.stream().map(Entry::name).toList());
        if (sameClass.isPresent()) {
            warnings.accept(
                    "warning: " + name + " plays new " + type + "(), since that jar registers no bot of this name");
        }
        return byClass(type, jar);
    }

    private String names() {
        return entries.stream().map(Entry::name).collect(Collectors.joining(", "));
    }

    private Optional<Entry> registered(String name) {
        return entries.stream()
                .filter(entry -> entry.name().equalsIgnoreCase(name))
                .findFirst();
    }

    private Supplier<Bot> byClass(String name, ClassLoader loader) {
        try {
            Class<?> type = Class.forName(name, false, loader);
            if (!Bot.class.isAssignableFrom(type)) {
                throw new UsageException(name + " is no bot; make it implement " + Bot.class.getName());
            }
            Constructor<? extends Bot> constructor = type.asSubclass(Bot.class).getDeclaredConstructor();
            if (Modifier.isAbstract(type.getModifiers()) || !constructor.trySetAccessible()) {
                throw new UsageException(name + " cannot be created; make it a public class in an exported package");
            }
            return () -> create(constructor);
        } catch (ClassNotFoundException | NoClassDefFoundError e) {
            throw new UsageException("there is no bot '" + name + "'; choose from " + names()
                    + ", or give a full class name or NAME@FILE.jar");
        } catch (LinkageError e) {
            throw new UsageException(name + " cannot be loaded: " + e.getMessage());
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
