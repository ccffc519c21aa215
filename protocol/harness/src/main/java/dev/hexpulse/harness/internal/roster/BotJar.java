package dev.hexpulse.harness.internal.roster;

import dev.hexpulse.harness.internal.identity.CodeHash;
import dev.hexpulse.harness.internal.identity.FileHash;
import dev.hexpulse.harness.internal.match.Participant;
import dev.hexpulse.harness.internal.terminal.UsageException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Another build of a bot. Its own classes come before those of the running program, which may have the same names. The
 * SDK's and the game's messages come from the running program, since a bot and its referee must agree on what a turn
 * is.
 */
final class BotJar extends URLClassLoader {
    private static final String SUFFIX = ".class";

    private final String file;
    private final BotType<?> kind;
    private final Optional<String> mainClass;

    /** By their names with slashes. */
    private final Map<String, byte[]> classes = new TreeMap<>();

    private final Optional<UnaryOperator<String>> transplanted;

    private BotJar(String file, JarFile jar, BotType<?> kind, Consumer<String> warnings) throws IOException {
        super(new URL[] {new File(file).toURI().toURL()}, Thread.currentThread().getContextClassLoader());
        this.file = file;
        this.kind = kind;
        mainClass = Optional.ofNullable(jar.getManifest())
                .map(manifest -> manifest.getMainAttributes().getValue(Attributes.Name.MAIN_CLASS));
        Set<Class<?>> messages = kind.messages().get();
        Set<String> shared =
                messages.stream().map(type -> type.getName().replace('.', '/')).collect(Collectors.toSet());
        for (JarEntry entry : Collections.list(jar.entries())) {
            String name = entry.getName().replaceFirst("\\.class$", "");
            if (entry.getName().endsWith(SUFFIX)
                    && !name.contains("-")
                    && !name.startsWith("java/")
                    && !CodeHash.isOfTheSdk(name)
                    && !shared.contains(name)) {
                classes.put(name, jar.getInputStream(entry).readAllBytes());
            }
        }
        transplanted =
                messages.isEmpty() ? Optional.empty() : Transplant.of(classes, messages, FileHash.of(Path.of(file)));
        if (transplanted.isPresent()) {
            otherResource(jar)
                    .ifPresent(name -> warnings.accept("warning: the bots of " + file + " read today's " + name
                            + ", which differs from their own"));
        }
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

    private Optional<String> otherResource(JarFile jar) throws IOException {
        for (JarEntry entry : Collections.list(jar.entries())) {
            String name = entry.getName();
            if (!entry.isDirectory()
                    && !name.endsWith(SUFFIX)
                    && !name.startsWith("META-INF/")
                    && !CodeHash.isOfTheSdk(name)) {
                try (InputStream today = getParent().getResourceAsStream(name)) {
                    if (today == null
                            || !Arrays.equals(
                                    today.readAllBytes(),
                                    jar.getInputStream(entry).readAllBytes())) {
                        return Optional.of(name);
                    }
                }
            }
        }
        return Optional.empty();
    }

    boolean has(String className) {
        return classes.containsKey(className.replace('.', '/'));
    }

    /** Loads one of the jar's classes by the name that it has there. */
    Class<?> load(String name) throws ClassNotFoundException {
        return transplanted.isPresent()
                ? Class.forName(transplanted.get().apply(name), false, getParent())
                : loadClass(name);
    }

    private Stream<String> names() {
        return classes.keySet().stream().map(name -> name.replace('/', '.'));
    }

    /** Returns the bots that the jar's own programs hand to the launcher. A jar that has no launcher is never run. */
    List<Participant.Coded<?>> registered() {
        String launcher = kind.launcher().getName().replace('.', '/');
        List<String> launching = names().filter(name -> new String(
                                Objects.requireNonNull(classes.get(name.replace('.', '/'))),
                                StandardCharsets.ISO_8859_1)
                        .contains(launcher))
                .toList();
        Stream<String> programs =
                launching.isEmpty() ? Stream.of() : mainClass.map(Stream::of).orElseGet(launching::stream);
        return programs.flatMap(name -> mainOf(name).stream())
                .flatMap(main -> JarBotDiscovery.of(main, file).stream())
                .<Participant.Coded<?>>flatMap(roster -> roster.entries().stream())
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
     * Finds a bot by its class, by the class that has its name in the running program, or by its class's simple name.
     */
    String classOf(String name, Optional<String> sameClass, List<String> registered) {
        Optional<String> exact = Stream.concat(Stream.of(name), sameClass.stream())
                .filter(this::has)
                .findFirst();
        if (exact.isPresent()) {
            return exact.get();
        }
        List<String> bots = names().filter(this::isBot).toList();
        List<String> namesakes = bots.stream()
                .filter(bot -> bot.replaceAll(".*[.$]", "").equalsIgnoreCase(name))
                .toList();
        if (namesakes.size() != 1) {
            List<String> choices =
                    Stream.concat(registered.stream(), bots.stream()).toList();
            throw new UsageException(file + " has " + (namesakes.isEmpty() ? "no" : "more than one") + " bot '" + name
                    + "'; "
                    + (choices.isEmpty()
                            ? "none of its classes implements " + kind.type().getSimpleName()
                            : "choose from " + String.join(", ", choices)));
        }
        return namesakes.get(0);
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
            if (!has(name)) {
                return super.loadClass(name, resolve);
            }
            Class<?> loaded = findLoadedClass(name);
            return loaded == null ? findClass(name) : loaded;
        }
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
