package dev.hexpulse.harness.internal.roster;

import dev.hexpulse.harness.internal.knobs.KnobContext;
import dev.hexpulse.harness.internal.match.BotVariant;
import dev.hexpulse.harness.internal.match.Participant;
import dev.hexpulse.harness.internal.tuning.KnobChecks;
import dev.hexpulse.harness.internal.tuning.KnobDeclaration;
import dev.hexpulse.harness.internal.usage.UsageException;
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

/**
 * The bots that a command can name: the registered ones, and any class on the class path or in another jar.
 *
 * @param <B> the kind of bot
 */
public final class BotCatalog<B> {
    /** Loads a class by its name. */
    private interface Classes {
        Class<?> load(String name) throws ClassNotFoundException;
    }

    private final BotType<B> kind;
    private final List<Participant.JavaBot<B>> own;
    private final List<Participant.JavaBot<B>> ready;

    /** The user's own bots, and then the ready bots whose names those have left free. */
    private final List<Participant.JavaBot<B>> entries;

    /** Several teams of one bot share its classes, and so what the JIT has learnt about them. */
    private final Map<String, Participant.JavaBot<B>> found = new ConcurrentHashMap<>();

    private final Consumer<String> warnings;

    /** Starts with no bot. */
    public BotCatalog(BotType<B> kind) {
        this(kind, List.of(), List.of(), warning -> {});
    }

    private BotCatalog(
            BotType<B> kind,
            List<Participant.JavaBot<B>> own,
            List<Participant.JavaBot<B>> ready,
            Consumer<String> warnings) {
        this.kind = kind;
        this.own = own;
        this.ready = ready;
        entries = Stream.concat(
                        own.stream(),
                        ready.stream().filter(bot -> named(own, bot.name()).isEmpty()))
                .toList();
        this.warnings = warnings;
    }

    /** Returns the registered bots, the default one first. */
    public List<Participant.JavaBot<B>> entries() {
        return entries;
    }

    /** Returns the bots that the user has registered. */
    public List<Participant.JavaBot<B>> own() {
        return own;
    }

    /** Returns a catalog with these ready bots. A bot of the user's replaces one of the same name. */
    public BotCatalog<B> withReady(List<Participant.JavaBot<B>> bots) {
        return new BotCatalog<>(kind, own, bots, warnings);
    }

    /** Adds a bot under the name of its class. Only an instance can tell that; it is not wasted, but plays first. */
    public BotCatalog<B> plusUnnamed(Supplier<? extends B> bots) {
        B first = bots.get();
        Class<?> type = first.getClass();
        AtomicBoolean used = new AtomicBoolean();
        String name = type.isSynthetic() || type.isAnonymousClass() ? "bot" : type.getSimpleName();
        return plus(new Participant.JavaBot<>(
                name, seed -> KnobContext.isSet() || used.getAndSet(true) ? bots.get() : first, bots.getClass()));
    }

    /** Returns a catalog with one more bot, or throws {@link IllegalArgumentException} if its name cannot be used. */
    public BotCatalog<B> plus(Participant.JavaBot<B> bot) {
        if (bot.name().isBlank()
                || bot.name().contains(",")
                || named(own, bot.name()).isPresent()) {
            throw new IllegalArgumentException(
                    "a bot needs a name of its own without a comma, not '" + bot.name() + "'");
        }
        return new BotCatalog<>(
                kind, Stream.concat(own.stream(), Stream.of(bot)).toList(), ready, warnings);
    }

    /** Forgets the classes found so far, since their jars may have been built again. */
    public BotCatalog<B> fresh(Consumer<String> warnings) {
        return new BotCatalog<>(kind, own, ready, warnings);
    }

    /** Finds a bot by name; null stands for the default one. */
    public Participant.JavaBot<B> find(@Nullable String name) {
        if (name == null) {
            return entries.stream()
                    .findFirst()
                    .orElseThrow(
                            () -> new UsageException("this game registers no bot; name the bots with --bots or --bot"));
        }
        String whole = name.strip();
        return named(entries, whole).orElseGet(() -> {
            BotVariant variant = UsageException.reading(() -> BotVariant.parse(whole));
            Participant.JavaBot<B> base =
                    named(entries, variant.bot()).orElseGet(() -> found.computeIfAbsent(variant.bot(), this::byPlace));
            if (!variant.settings().isEmpty()) {
                List<KnobContext.Range> knobs = KnobDeclaration.ranges(KnobDeclaration.of(base));
                variant.settings()
                        .forEach((knob, value) -> KnobChecks.require(KnobChecks.find(base.name(), knob, knobs), value));
            }
            return variant.of(base, whole);
        });
    }

    /** A jar alone stands for its version of the default bot. */
    private Participant.JavaBot<B> byPlace(String name) {
        int at = name.indexOf('@');
        if (at < 0 && name.matches("[\\w.-]+=.*")) {
            throw new UsageException(
                    "'" + name + "' is no bot; put a colon before each setting, as in mine:guards=6:caution=0.3");
        }
        if (at < 0 && !name.toLowerCase(Locale.ROOT).endsWith(".jar")) {
            return byClass(
                    name,
                    name,
                    type -> Class.forName(type, false, Thread.currentThread().getContextClassLoader()));
        }
        BotJar jar = BotJar.open(name.substring(at + 1), kind, warnings);
        String bot = at < 0 ? find(null).name() : name.substring(0, at);
        if (jar.has(bot) && bot.contains(".") && named(entries, bot).isEmpty()) {
            return byClass(name, bot, jar::load);
        }
        List<Participant.JavaBot<?>> theirs = jar.registered();
        Optional<Participant.JavaBot<?>> entry =
                named(theirs, bot).or(() -> at < 0 ? theirs.stream().findFirst() : Optional.empty());
        if (entry.isPresent()) {
            return new Participant.JavaBot<>(
                    name,
                    seed -> kind.cast(jar.adaptSearchBot(entry.get().factory().apply(seed))),
                    jar.originOf(entry.get()));
        }
        Optional<String> sameClass =
                named(entries, bot).map(ours -> ours.get().getClass().getName());
        String type = jar.classOf(
                bot, sameClass, theirs.stream().map(Participant::name).toList());
        if (sameClass.isPresent()) {
            warnings.accept(
                    "warning: " + name + " plays new " + type + "(), since that jar registers no bot of this name");
        }
        return byClass(name, type, jar::load);
    }

    private static <E extends Participant<?>> Optional<E> named(List<E> entries, String name) {
        return entries.stream()
                .filter(entry -> entry.name().equalsIgnoreCase(name))
                .findFirst();
    }

    private Participant.JavaBot<B> byClass(String entered, String name, Classes classes) {
        try {
            Class<?> type = classes.load(name);
            if (!kind.type().isAssignableFrom(type)) {
                throw new UsageException(
                        name + " is no bot; make it implement " + kind.type().getName());
            }
            Constructor<?> constructor = type.getDeclaredConstructor();
            if (Modifier.isAbstract(type.getModifiers()) || !constructor.trySetAccessible()) {
                throw new UsageException(name + " cannot be created; make it a public class in an exported package");
            }
            return new Participant.JavaBot<>(entered, seed -> kind.cast(create(constructor)), type);
        } catch (ClassNotFoundException | NoClassDefFoundError e) {
            throw new UsageException("there is no bot '" + name + "'; choose from "
                    + entries.stream().map(Participant::name).collect(Collectors.joining(", "))
                    + ", or give a full class name or NAME@FILE.jar");
        } catch (LinkageError e) {
            throw new UsageException(name + " cannot be loaded: " + e.getMessage());
        } catch (NoSuchMethodException e) {
            throw new UsageException(name + " cannot be created; give it a constructor without parameters");
        }
    }

    private static Object create(Constructor<?> constructor) {
        try {
            return constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the constructor of " + constructor.getName() + " failed", e);
        }
    }
}
