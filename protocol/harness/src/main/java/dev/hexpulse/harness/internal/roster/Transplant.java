package dev.hexpulse.harness.internal.roster;

import dev.hexpulse.harness.internal.identity.ClassFile;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Puts the classes of another build beside those of the running program, under other names. A loader of their own would
 * not do where a game's views are package-private, since two loaders never share a package.
 */
final class Transplant {
    private final Map<String, ClassFile> changed;
    private final Map<String, MethodHandles.Lookup> packages;
    private final ClassLoader host;
    private final String suffix;

    private Transplant(
            Map<String, ClassFile> changed,
            Map<String, MethodHandles.Lookup> packages,
            ClassLoader host,
            String suffix) {
        this.changed = changed;
        this.packages = packages;
        this.host = host;
        this.suffix = suffix;
    }

    /**
     * Moves in the classes that differ from the host's, and those that lead to them.
     *
     * @param classes by their names with slashes
     * @param version tells this build from others
     * @return what each class is called now; empty if one belongs to a package that the host does not have open
     */
    static Optional<UnaryOperator<String>> of(Map<String, byte[]> classes, Set<Class<?>> messages, String version)
            throws IOException {
        ClassLoader host = messages.iterator().next().getClassLoader();
        Map<String, ClassFile> changed = changed(classes, host);
        Map<String, MethodHandles.Lookup> packages = new HashMap<>();
        for (String name : changed.keySet()) {
            if (!packages.containsKey(packageOf(name))) {
                Optional<MethodHandles.Lookup> lookup = Stream.concat(
                                messages.stream().map(type -> type.getName().replace('.', '/')),
                                classes.keySet().stream())
                        .filter(neighbor -> packageOf(neighbor).equals(packageOf(name)))
                        .flatMap(neighbor -> lookUp(neighbor, host).stream())
                        .findFirst();
                if (lookup.isEmpty()) {
                    return Optional.empty();
                }
                packages.put(packageOf(name), lookup.get());
            }
        }
        Transplant transplant = new Transplant(changed, packages, host, "$" + version);
        for (String name : changed.keySet()) {
            transplant.define(name);
        }
        return Optional.of(name -> transplant.renamed(name.replace('.', '/')).replace('/', '.'));
    }

    private static Map<String, ClassFile> changed(Map<String, byte[]> classes, ClassLoader host) throws IOException {
        Map<String, ClassFile> files = new HashMap<>();
        Map<String, List<String>> usersOf = new HashMap<>();
        Deque<String> open = new ArrayDeque<>();
        for (Map.Entry<String, byte[]> entry : classes.entrySet()) {
            ClassFile file = new ClassFile(entry.getValue());
            files.put(entry.getKey(), file);
            file.mentions()
                    .forEach(used -> usersOf.computeIfAbsent(used, key -> new ArrayList<>())
                            .add(entry.getKey()));
            try (InputStream today = host.getResourceAsStream(entry.getKey() + ".class")) {
                if (today == null || !Arrays.equals(today.readAllBytes(), entry.getValue())) {
                    open.add(entry.getKey());
                }
            }
        }
        Map<String, ClassFile> changed = new TreeMap<>();
        while (!open.isEmpty()) {
            String name = open.remove();
            if (changed.put(name, Objects.requireNonNull(files.get(name))) == null) {
                open.addAll(usersOf.getOrDefault(name, List.of()));
            }
        }
        return changed;
    }

    private static String packageOf(String name) {
        return name.substring(0, name.lastIndexOf('/') + 1);
    }

    private static Optional<MethodHandles.Lookup> lookUp(String name, ClassLoader host) {
        try {
            return Optional.of(MethodHandles.privateLookupIn(
                            Class.forName(name.replace('/', '.'), false, host), MethodHandles.lookup()))
                    .filter(MethodHandles.Lookup::hasFullPrivilegeAccess);
        } catch (ReflectiveOperationException | LinkageError e) {
            return Optional.empty();
        }
    }

    private String renamed(String name) {
        if (name.startsWith("[") || !changed.containsKey(name)) {
            return name;
        }
        return name + suffix;
    }

    private void define(String name) throws IOException {
        ClassFile file = changed.get(name);
        if (file == null || lookUp(renamed(name), host).isPresent()) {
            return;
        }
        for (String parent : file.supertypes()) {
            define(parent);
        }
        try {
            Objects.requireNonNull(packages.get(packageOf(name))).defineClass(file.renamed(this::renamed));
        } catch (IllegalAccessException | LinkageError e) {
            // A class that no longer fits today's game matters only if a bot uses it, and then it fails there.
            System.getLogger(Transplant.class.getName()).log(System.Logger.Level.DEBUG, name + " cannot be loaded", e);
        }
    }
}
