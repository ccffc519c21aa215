import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Compares two built checkouts as a user of each artifact sees them: its jar together with all that it brings along. So
 * a class may move to an artifact that its old one depends on, and nowhere else.
 */
final class ApiCheck {
    private static final Pattern JAR = Pattern.compile("(hexpulse-[a-z-]+)-\\d[\\w.]*(-SNAPSHOT)?\\.jar");

    /** An artifact's own jar, and then those that it depends on. */
    private record Library(List<Path> jars) {
        List<Path> ours() {
            return jars.stream().filter(jar -> artifact(jar).isPresent()).toList();
        }

        ModuleDescriptor module() {
            return ModuleFinder.of(jars.get(0)).findAll().iterator().next().descriptor();
        }

        /** Returns the packages that a module can use by requiring this one alone. */
        Set<String> packages() {
            ModuleFinder finder = ModuleFinder.of(ours().toArray(Path[]::new));
            Set<String> packages = new TreeSet<>();
            Deque<ModuleDescriptor> read = new ArrayDeque<>(List.of(module()));
            while (!read.isEmpty()) {
                ModuleDescriptor module = read.remove();
                module.exports().stream()
                        .filter(export -> !export.isQualified())
                        .forEach(export -> packages.add(export.source()));
                module.requires().stream()
                        .filter(other -> other.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE))
                        .flatMap(other -> finder.find(other.name()).stream())
                        .forEach(other -> read.add(other.descriptor()));
            }
            return packages;
        }

        List<JApiCmpArchive> archives() {
            return ours().stream()
                    .map(jar -> new JApiCmpArchive(jar.toFile(), "1"))
                    .toList();
        }

        List<String> classPath() {
            return jars.stream().map(Path::toString).toList();
        }
    }

    private ApiCheck() {}

    public static void main(String[] args) throws Exception {
        Map<String, Library> released = libraries(Path.of(args[0]));
        Map<String, Library> current = libraries(Path.of(args[1]));
        Set<String> breaks = new LinkedHashSet<>();
        released.forEach((artifact, old) -> {
            if (current.containsKey(artifact)) {
                compareModules(artifact, old, current.get(artifact), breaks);
                compareClasses(artifact, old, current.get(artifact), breaks);
            } else {
                breaks.add(artifact + " is gone");
            }
        });
        if (breaks.isEmpty()) {
            Set<String> flags = flags(released.get("hexpulse-cli"));
            flags.removeAll(flags(current.get("hexpulse-cli")));
            flags.forEach(flag -> breaks.add("'" + flag + "' is gone"));
        }
        breaks.forEach(System.err::println);
        System.exit(breaks.isEmpty() ? 0 : 1);
    }

    private static Optional<String> artifact(Path jar) {
        Matcher name = JAR.matcher(jar.getFileName().toString());
        return name.matches() ? Optional.of(name.group(1)) : Optional.empty();
    }

    private static Map<String, Library> libraries(Path checkout) throws IOException {
        Map<String, Library> libraries = new TreeMap<>();
        try (Stream<Path> jars = Files.find(
                checkout,
                5,
                (file, attributes) -> file.getNameCount() > 1 && artifact(file).isPresent())) {
            for (Path jar : jars.toList()) {
                Path needs = jar.resolveSibling("needs.txt");
                if (Files.exists(needs)) {
                    Stream<Path> others = Stream.of(Files.readString(needs).split(File.pathSeparator))
                            .filter(name -> !name.isBlank())
                            .map(Path::of);
                    libraries.put(
                            artifact(jar).orElseThrow(),
                            new Library(Stream.concat(Stream.of(jar), others).toList()));
                }
            }
        }
        return libraries;
    }

    private static void compareModules(String artifact, Library old, Library now, Set<String> breaks) {
        if (!old.module().name().equals(now.module().name())) {
            breaks.add(artifact + " is no longer the module " + old.module().name());
        }
        Set<String> lost = old.packages();
        lost.removeAll(now.packages());
        lost.forEach(name -> breaks.add("requiring " + old.module().name() + " no longer gives " + name));
    }

    private static void compareClasses(String artifact, Library old, Library now, Set<String> breaks) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(old.classPath());
        options.setNewClassPath(now.classPath());
        options.setNoAnnotations(true);
        Set<String> exported = old.packages();
        List<JApiClass> broken = new JarArchiveComparator(options)
                .compare(old.archives(), now.archives()).stream()
                        .filter(type ->
                                exported.contains(type.getFullyQualifiedName().replaceFirst("\\.[^.]+$", "")))
                        .filter(ApiCheck::couldBeNamed)
                        .filter(ApiCheck::breaksAUser)
                        .collect(Collectors.toList());
        if (!broken.isEmpty()) {
            Options shown = Options.newDefault();
            shown.setOutputOnlyModifications(true);
            breaks.add(artifact + ": " + new StdoutOutputGenerator(shown, broken).generate());
        }
    }

    /** Japicmp also counts members and superclasses that no user could reach. */
    private static boolean breaksAUser(JApiClass type) {
        Stream<JApiCompatibility> members = Stream.of(type.getConstructors(), type.getMethods(), type.getFields())
                .flatMap(List::stream)
                .filter(member -> member.getAccessModifier()
                        .getOldModifier()
                        .map(access -> access.getLevel() >= AccessModifier.PROTECTED.getLevel())
                        .orElse(true))
                .map(JApiCompatibility.class::cast);
        Stream<JApiCompatibility> superclass = type.getSuperclass().getOldSuperclass().stream()
                .filter(old ->
                        Modifier.isPublic(old.getModifiers()) && !old.getName().contains(".internal."))
                .map(old -> type.getSuperclass());
        return type.getCompatibilityChanges().stream()
                        .anyMatch(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                || Stream.of(members, superclass, type.getInterfaces().stream())
                        .flatMap(parts -> parts)
                        .anyMatch(part -> !part.isBinaryCompatible() || !part.isSourceCompatible());
    }

    /** Tells whether the released type, and each that it is nested in, was public. */
    private static boolean couldBeNamed(JApiClass type) {
        try {
            for (var level = type.getOldClass().orElse(null); level != null; level = level.getDeclaringClass()) {
                if (!Modifier.isPublic(level.getModifiers())) {
                    return false;
                }
            }
            return type.getOldClass().isPresent();
        } catch (javassist.NotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Asks the launcher's help for each command and each of its flags. */
    private static Set<String> flags(Library cli) throws Exception {
        List<URL> urls = new ArrayList<>();
        for (Path jar : cli.jars()) {
            urls.add(jar.toUri().toURL());
        }
        try (URLClassLoader loader =
                new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Supplier<Object> noBot = Object::new;
            Object launcher = loader.loadClass("dev.hexpulse.cli.Launcher")
                    .getMethod("with", String.class, Supplier.class)
                    .invoke(null, "bot", noBot);
            Set<String> flags = new TreeSet<>();
            for (String command : found("(?m)^  ([a-z]+)  ", help(launcher, "--help"))) {
                found("(?m)^ +(?:-\\w, )?(--[\\w-]+)", help(launcher, command, "--help"))
                        .forEach(flag -> flags.add(command + " " + flag));
            }
            if (!flags.contains("simulate --seed")) {
                throw new IllegalStateException("the help was not understood: " + flags);
            }
            return flags;
        }
    }

    private static String help(Object launcher, String... args) throws ReflectiveOperationException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        launcher.getClass()
                .getMethod("execute", PrintStream.class, PrintStream.class, String[].class)
                .invoke(launcher, new PrintStream(text, true, StandardCharsets.UTF_8), System.err, args);
        return text.toString(StandardCharsets.UTF_8);
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
