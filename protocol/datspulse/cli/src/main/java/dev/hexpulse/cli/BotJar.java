package dev.hexpulse.cli;

import dev.hexpulse.client.Bot;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Another build of a bot. Its own classes come before those of the running program, which may have the same names. The
 * SDK's come from the running program, since a bot and its referee must agree on what a turn is.
 */
final class BotJar extends URLClassLoader {
    private static final Pattern SHARED =
            Pattern.compile("(java|dev\\.hexpulse\\.(hexgrid|pathfinding|protocol|client|simulator|cli))\\..*");
    private static final String SUFFIX = ".class";

    private final String file;
    private final List<String> classes;

    private final Optional<String> mainClass;

    private BotJar(String file, URL place, Optional<String> mainClass, List<String> classes) {
        super(new URL[] {place}, Thread.currentThread().getContextClassLoader());
        this.file = file;
        this.mainClass = mainClass;
        this.classes = classes;
    }

    static BotJar open(String file) {
        File place = new File(file);
        if (!place.isFile()) {
            throw new UsageException("there is no jar " + file + "; name a bot in one as NAME@FILE.jar");
        }
        try (JarFile jar = new JarFile(place)) {
            return new BotJar(
                    file,
                    place.toURI().toURL(),
                    Optional.ofNullable(jar.getManifest())
                            .map(manifest -> manifest.getMainAttributes().getValue(Attributes.Name.MAIN_CLASS)),
                    jar.stream()
                            .map(JarEntry::getName)
                            .filter(name -> name.endsWith(SUFFIX) && !name.contains("-"))
                            .map(name -> name.substring(0, name.length() - SUFFIX.length())
                                    .replace('/', '.'))
                            .filter(name -> !SHARED.matcher(name).matches())
                            .sorted()
                            .toList());
        } catch (IOException e) {
            throw new UsageException(file + " cannot be read as a jar (" + e.getMessage() + "); build it again");
        }
    }

    boolean has(String className) {
        return classes.contains(className);
    }

    /** Returns the bots that the jar's own programs hand to the launcher. A jar that has no launcher is never run. */
    List<Roster.Entry> registered() {
        List<String> launching = classes.stream().filter(this::namesTheLauncher).toList();
        Stream<String> programs =
                launching.isEmpty() ? Stream.of() : mainClass.map(Stream::of).orElseGet(launching::stream);
        return programs.flatMap(name -> mainOf(name).stream())
                .flatMap(main -> Registry.of(main, file).stream())
                .flatMap(roster -> roster.entries().stream())
                .toList();
    }

    private boolean namesTheLauncher(String name) {
        try (InputStream code = getResourceAsStream(name.replace('.', '/') + SUFFIX)) {
            return code != null
                    && new String(code.readAllBytes(), StandardCharsets.ISO_8859_1)
                            .contains(Launcher.class.getName().replace('.', '/'));
        } catch (IOException e) {
            throw new UsageException(file + " cannot be read as a jar (" + e.getMessage() + "); build it again");
        }
    }

    private Optional<Method> mainOf(String name) {
        try {
            return has(name)
                    ? Optional.of(loadClass(name).getDeclaredMethod("main", String[].class))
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
                .filter(classes::contains)
                .findFirst();
        if (exact.isPresent()) {
            return exact.get();
        }
        List<String> bots = classes.stream().filter(this::isBot).toList();
        List<String> namesakes = bots.stream()
                .filter(bot -> bot.replaceAll(".*[.$]", "").equalsIgnoreCase(name))
                .toList();
        if (namesakes.size() != 1) {
            List<String> choices =
                    Stream.concat(registered.stream(), bots.stream()).toList();
            throw new UsageException(
                    file + " has " + (namesakes.isEmpty() ? "no" : "more than one") + " bot '" + name + "'; "
                            + (choices.isEmpty()
                                    ? "none of its classes implements Bot"
                                    : "choose from " + String.join(", ", choices)));
        }
        return namesakes.get(0);
    }

    private boolean isBot(String name) {
        try {
            Class<?> type = loadClass(name);
            return Bot.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers());
        } catch (ClassNotFoundException | LinkageError e) {
            return false;
        }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        synchronized (getClassLoadingLock(name)) {
            if (Collections.binarySearch(classes, name) < 0) {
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
