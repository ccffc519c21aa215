package dev.hexpulse.harness.internal.roster;

import dev.hexpulse.gametree.GameState;
import dev.hexpulse.harness.game.BudgetedStrategy;
import dev.hexpulse.harness.game.HarnessState;
import dev.hexpulse.harness.game.SearchBot;
import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.internal.identity.ClassFile;
import dev.hexpulse.harness.internal.identity.CodeHash;
import dev.hexpulse.harness.internal.identity.FileHash;
import dev.hexpulse.harness.internal.match.Participant;
import dev.hexpulse.harness.internal.usage.UsageException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Loads the bots of another jar, for {@code NAME@FILE.jar}. The jar's own classes and resources come before those of
 * the running program, which may have the same names. No class file is ever changed.
 *
 * <p>The SDK and the game's {@linkplain MessageTypes message classes} always come from the running program, since a bot
 * and its referee must agree on them. The message classes are shared {@linkplain MessageTypes#canBeShared if that is
 * possible}. Otherwise this loader defines them a second time, and a {@link MessageCopier} copies each view and answer.
 *
 * <p>A {@link GameState} is the exception. A search runs the state's methods, and the same class often holds the
 * evaluation and {@code main}. So the state comes from the jar too, and a {@link JarStateCopier} fills it.
 */
final class BotJar extends URLClassLoader {
    private static final String SUFFIX = ".class";
    private static final Pattern LAUNCHER = Pattern.compile("dev/hexpulse/\\w+/(Harness|\\w*Launcher)");

    private final String file;
    private final String fileHash;
    private final BotType<?> kind;
    private final Optional<String> mainClass;
    private final Set<Class<?>> messages;
    private final Set<String> messageNames;
    private final ClassLoader gameLoader;
    private final ClassMapping toBot;
    private final ClassMapping toGame;
    private final boolean copiesMessages;

    /** Today's class of the game's state, if the jar has its own version of it. */
    private final @Nullable Class<?> state;

    /** The class files that are loaded from the jar, by class name. */
    private final Map<String, byte[]> classes = new TreeMap<>();

    private BotJar(String file, JarFile jar, BotType<?> kind, Consumer<String> warnings) throws IOException {
        super(new URL[] {new File(file).toURI().toURL()}, Thread.currentThread().getContextClassLoader());
        this.file = file;
        this.kind = kind;
        fileHash = FileHash.of(Path.of(file));
        mainClass = Optional.ofNullable(jar.getManifest())
                .map(manifest -> manifest.getMainAttributes().getValue(Attributes.Name.MAIN_CLASS));
        Class<?> referee = kind.referee().get();
        boolean isState = GameState.class.isAssignableFrom(referee) && !TurnGame.class.isAssignableFrom(referee);
        messages = MessageTypes.of(referee);
        messageNames = messages.stream().map(Class::getName).collect(Collectors.toSet());
        gameLoader = messages.stream().findFirst().map(Class::getClassLoader).orElse(getParent());
        readClasses(jar);
        state = isState && has(referee.getName()) ? referee : null;
        toBot = new ClassMapping(this, messageNames, this::hasSameCode, state != null);
        toGame = new ClassMapping(gameLoader, messageNames, this::hasSameCode, false);

        // Copying needs reflection, which a named module may forbid.
        boolean canCopy = messages.stream()
                .allMatch(type -> type.getModule()
                        .isOpen(type.getPackageName(), getClass().getModule()));
        if (state != null) {
            UsageException.require(
                    canCopy,
                    "the bots of " + file + " need a copy of each state; open the package " + referee.getPackageName()
                            + " to dev.hexpulse.harness");
            copiesMessages = true;
            return;
        }
        Map<String, ClassFile> references = new HashMap<>();
        for (String name : messages.isEmpty() ? Set.<String>of() : classes.keySet()) {
            references.put(name, ClassFile.read(Objects.requireNonNull(classes.get(name))));
        }
        if (isState) {
            refuseOtherState(referee, references);
        }
        warnOfBotInAMessage(references, warnings);
        classes.keySet().removeIf(name -> MessageTypes.isPartOf(name, messageNames));
        references.keySet().retainAll(classes.keySet());
        copiesMessages = !MessageTypes.canBeShared(messages, references) && canCopy;
        if (copiesMessages) {
            warnOfChangedHelper(warnings);
        }
    }

    private void readClasses(JarFile jar) throws IOException {
        for (JarEntry entry : Collections.list(jar.entries())) {
            String name = entry.getName().replaceFirst("\\.class$", "").replace('/', '.');
            if (entry.getName().endsWith(SUFFIX)
                    && !name.contains("-")
                    && !name.startsWith("java.")
                    && !CodeHash.isOfTheSdk(name)) {
                classes.put(name, jar.getInputStream(entry).readAllBytes());
            }
        }
    }

    private static Optional<String> firstThatImplements(Class<?> type, Map<String, ClassFile> files) {
        return files.entrySet().stream()
                .filter(file ->
                        file.getValue().supertypes().contains(type.getName().replace('.', '/')))
                .map(Map.Entry::getKey)
                .min(Comparator.naturalOrder());
    }

    /** A jar without any state was built against today's. The searches of any other would run on the wrong class. */
    private void refuseOtherState(Class<?> today, Map<String, ClassFile> files) {
        Optional<String> other =
                firstThatImplements(GameState.class, files).or(() -> firstThatImplements(HarnessState.class, files));
        if (other.isPresent()) {
            throw new UsageException("the state of " + file + " is " + other.get() + ", but today's is "
                    + today.getName() + "; give the class the same name in both builds");
        }
    }

    private void warnOfBotInAMessage(Map<String, ClassFile> files, Consumer<String> warnings) {
        Map<String, ClassFile> changed = new HashMap<>(files);
        changed.keySet().removeIf(name -> !MessageTypes.isPartOf(name, messageNames) || hasSameCode(name));
        firstThatImplements(Strategy.class, changed)
                .or(() -> firstThatImplements(BudgetedStrategy.class, changed))
                .ifPresent(bot -> warnings.accept("warning: " + bot + " is part of a view or an action, so the bots of "
                        + file + " use today's version of it; move it to a class of its own"));
    }

    static BotJar open(String file, BotType<?> kind, Consumer<String> warnings) {
        if (!new File(file).isFile()) {
            throw new UsageException("there is no jar " + file + "; name a bot in one as NAME@FILE.jar");
        }
        try (JarFile jar = new JarFile(file)) {
            return new BotJar(file, jar, kind, warnings);
        } catch (IOException e) {
            throw new UsageException(file + " cannot be read as a jar (" + e.getMessage() + "); build it again");
        }
    }

    /** One loader has one class of each name, so the bot's copies of the messages call the jar's helper classes. */
    private void warnOfChangedHelper(Consumer<String> warnings) throws IOException {
        for (Class<?> message : messages) {
            byte[] code = todaysCode(message.getName());
            for (String used :
                    code == null ? List.<String>of() : ClassFile.read(code).classes()) {
                String name = used.replace('/', '.');
                if (has(name) && !name.equals(message.getNestHost().getName()) && !hasSameCode(name)) {
                    warnings.accept("warning: for the bots of " + file + ", " + message.getName() + " uses that jar's "
                            + name + ", which differs from today's");
                    return;
                }
            }
        }
    }

    private byte @Nullable [] todaysCode(String className) {
        try (InputStream in = gameLoader.getResourceAsStream(className.replace('.', '/') + SUFFIX)) {
            return in == null ? null : in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Tells whether the bot and the game have the same class file for a name. */
    private boolean hasSameCode(String className) {
        return !has(className) || Arrays.equals(classes.get(className), todaysCode(className));
    }

    /** Tells whether a class is loaded from the jar. */
    boolean has(String className) {
        return classes.containsKey(className);
    }

    /** Loads a class as the jar's bots see it. Pass each bot that you create from it to {@link #adapt}. */
    Class<?> load(String name) throws ClassNotFoundException {
        return loadClass(name);
    }

    /** Wraps a new bot so that it can play today's game. A bot whose class is not from a jar is returned as it is. */
    static Object adapt(Object bot) {
        return bot.getClass().getClassLoader() instanceof BotJar jar ? jar.wrap(bot) : bot;
    }

    /** Wraps a {@link SearchBot} that this jar registers. Its class is the SDK's, but it may hold the jar's classes. */
    Object adaptSearchBot(Object bot) {
        return bot instanceof SearchBot ? wrap(bot) : bot;
    }

    @SuppressWarnings("unchecked") // The copier converts between the type arguments of the two builds.
    private Object wrap(Object bot) {
        if (bot instanceof Strategy && !messages.isEmpty()) {
            return new JarStrategy(
                    (Strategy<Object, Object>) bot,
                    copiesMessages ? newCopier() : null,
                    () -> oldCodeHashes(bot.getClass()));
        }
        return bot;
    }

    private JarStrategy.Copier newCopier() {
        if (state == null) {
            return new MessageCopier(messages, toBot, toGame, true);
        }
        // The other classes, such as a bot that is declared inside the state, matter only if a state holds one.
        Set<Class<?>> copied = messages.stream()
                .filter(type -> has(type.getName()) && toBot.canCopy(type))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        return new JarStateCopier(file, new MessageCopier(copied, toBot, toGame, false));
    }

    /** Returns the class by whose code a bot of this jar is known. A ready search runs only the code of the state. */
    Class<?> originOf(Participant.JavaBot<?> bot) {
        try {
            return state != null && CodeHash.isOfTheSdk(bot.origin().getName()) ? load(state.getName()) : bot.origin();
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    /**
     * Returns the hashes by which old files know a bot of this jar: that of its name and the whole jar if its code
     * differed from the running program's, and otherwise that of the running program's class.
     */
    private List<String> oldCodeHashes(Class<?> bot) {
        String name = (bot.isHidden() ? bot.getNestHost() : bot).getName();
        String byJar = CodeHash.ofName(name + "$" + fileHash);
        try {
            return hasSameCode(name)
                    ? List.of(byJar, CodeHash.ofOwnCode(Class.forName(name, false, gameLoader)))
                    : List.of(byJar);
        } catch (ClassNotFoundException | LinkageError e) {
            return List.of(byJar);
        }
    }

    private Stream<String> names() {
        return classes.keySet().stream();
    }

    /**
     * Returns the bots that the jar's {@code main} registers. Pass each bot that they create to {@link #adapt}. If no
     * class of the jar uses the launcher, no code is run.
     */
    List<Participant.JavaBot<?>> registered() {
        List<String> launching = names().filter(name -> LAUNCHER.matcher(
                                new String(Objects.requireNonNull(classes.get(name)), StandardCharsets.ISO_8859_1))
                        .find())
                .toList();
        Stream<String> programs =
                launching.isEmpty() ? Stream.of() : mainClass.map(Stream::of).orElseGet(launching::stream);
        return programs.flatMap(name -> mainOf(name).stream())
                .flatMap(main -> JarBotDiscovery.of(main, file).stream())
                .<Participant.JavaBot<?>>flatMap(roster -> roster.entries().stream())
                .toList();
    }

    private Optional<Method> mainOf(String name) {
        try {
            return has(name)
                    ? Optional.of(load(name).getDeclaredMethod("main", String[].class))
                            .filter(main -> Modifier.isStatic(main.getModifiers()) && main.trySetAccessible())
                    : Optional.empty();
        } catch (ReflectiveOperationException | LinkageError e) {
            return Optional.empty();
        }
    }

    /**
     * Returns the name of a bot's class. It tries {@code name} as a full class name, then {@code sameClass}, which is
     * the class of today's bot of that name, and then {@code name} as a simple class name.
     */
    String classOf(String name, Optional<String> sameClass, List<String> registered) {
        Optional<String> exact = Stream.concat(Stream.of(name), sameClass.stream())
                .filter(this::has)
                .findFirst();
        if (exact.isPresent()) {
            return exact.get();
        }
        List<String> bots = names().filter(this::isBot).toList();
        List<String> matches = bots.stream()
                .filter(bot -> bot.replaceAll(".*[.$]", "").equalsIgnoreCase(name))
                .toList();
        if (matches.size() != 1) {
            List<String> choices =
                    Stream.concat(registered.stream(), bots.stream()).toList();
            throw new UsageException(file + " has " + (matches.isEmpty() ? "no" : "more than one") + " bot '" + name
                    + "'; "
                    + (choices.isEmpty()
                            ? "none of its classes implements " + kind.type().getSimpleName()
                            : "choose from " + String.join(", ", choices)));
        }
        return matches.get(0);
    }

    private boolean isBot(String name) {
        try {
            Class<?> type = load(name);
            return kind.type().isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers());
        } catch (ClassNotFoundException | LinkageError e) {
            return false;
        }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            } else if (has(name)) {
                return findClass(name);
            }
            byte[] today = isBesideAMessage(name) ? todaysCode(name) : null;
            return today == null ? super.loadClass(name, resolve) : defineClass(name, today, 0, today.length);
        }
    }

    /** A class that only today's build has must be defined here too, if a copied message class may use it. */
    private boolean isBesideAMessage(String name) {
        return copiesMessages
                && state == null
                && !CodeHash.isOfTheSdk(name)
                && messages.stream().anyMatch(type -> type.getPackageName().equals(MessageTypes.packageOf(name)));
    }

    @Override
    public @Nullable InputStream getResourceAsStream(String name) {
        URL own = findResource(name);
        if (own == null) {
            return super.getResourceAsStream(name);
        }
        try {
            URLConnection connection = own.openConnection();
            // The JDK's cache would go on serving a jar that has been built again since.
            connection.setUseCaches(false);
            return connection.getInputStream();
        } catch (IOException e) {
            return null;
        }
    }

    @Override
    public @Nullable URL getResource(String name) {
        URL own = findResource(name);
        return own == null ? super.getResource(name) : own;
    }
}
