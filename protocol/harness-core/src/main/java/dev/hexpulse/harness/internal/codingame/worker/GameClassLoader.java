package dev.hexpulse.harness.internal.codingame.worker;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Loads the game and the engine anew for one round, so that their static fields start as in a new JVM. The engine's
 * libraries hold nothing of a game. They stay loaded and compiled, which is what makes later rounds fast.
 */
final class GameClassLoader extends ClassLoader {
    private static final List<String> SHARED = List.of(
            "java.",
            "javax.",
            "jakarta.",
            "com.google.",
            "org.aopalliance.",
            "org.apache.commons.logging.",
            "org.apache.logging.");

    /** The content of each class file; empty for a class of the JDK, or a missing one. */
    private static final Map<String, Optional<byte[]>> FILES = new ConcurrentHashMap<>();

    GameClassLoader() {
        super(getSystemClassLoader());
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) {
            return loaded;
        }
        Optional<byte[]> file = FILES.computeIfAbsent(name, GameClassLoader::read);
        return file.isPresent()
                ? defineClass(name, file.get(), 0, file.get().length)
                : getParent().loadClass(name);
    }

    private static Optional<byte[]> read(String name) {
        URL url = SHARED.stream().anyMatch(name::startsWith)
                ? null
                : getSystemResource(name.replace('.', '/') + ".class");
        if (url == null || url.getProtocol().equals("jrt")) {
            return Optional.empty();
        }
        try (InputStream in = url.openStream()) {
            return Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
