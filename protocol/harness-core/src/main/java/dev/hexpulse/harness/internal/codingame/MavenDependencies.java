package dev.hexpulse.harness.internal.codingame;

import dev.hexpulse.harness.internal.process.ClassPath;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.w3c.dom.Element;

/**
 * The jars that a Maven project needs at run time, from the local repository. It needs neither Maven nor the network.
 * As in Maven, the search is breadth-first, so that the nearest version of a library wins.
 *
 * @param missing those that the repository lacks, as {@code group:artifact:version}. A game may not need them
 */
record MavenDependencies(List<Path> jars, List<String> missing) {
    private static final Set<String> AT_RUN_TIME = Set.of("", "compile", "runtime");
    private static final Pattern REPOSITORY_OPTION = Pattern.compile("-Dmaven\\.repo\\.local=(\"[^\"]+\"|\\S+)");

    private record Needed(MavenPom.Dependency dependency, List<String> exclusions) {}

    static MavenDependencies of(Path project) throws IOException {
        Path repository = localRepository(project);
        MavenPom root = new MavenPom(project.resolve("pom.xml").toFile(), repository);
        Deque<Needed> queue = root.dependencies().stream()
                .filter(dependency -> !dependency.scope().equals("test"))
                .map(dependency -> new Needed(dependency, dependency.exclusions()))
                .collect(Collectors.toCollection(ArrayDeque::new));
        MavenDependencies found = new MavenDependencies(new ArrayList<>(), new ArrayList<>());
        Set<String> seen = new HashSet<>();
        while (!queue.isEmpty()) {
            Needed next = queue.remove();
            MavenPom.Dependency library = next.dependency();
            if (seen.add(library.key() + ":" + library.classifier())) {
                found.add(library, repository);
                new MavenPom(library.in(repository, ".pom"), repository)
                        .dependencies().stream()
                                .filter(indirect -> isPassedOn(indirect, next.exclusions()))
                                .forEach(indirect -> queue.add(new Needed(
                                        root.manage(indirect),
                                        Stream.concat(next.exclusions().stream(), indirect.exclusions().stream())
                                                .toList())));
            }
        }
        return found;
    }

    private static boolean isPassedOn(MavenPom.Dependency dependency, List<String> exclusions) {
        return AT_RUN_TIME.contains(dependency.scope())
                && !dependency.isOptional()
                && Stream.of(dependency.key(), dependency.group() + ":*", "*:" + dependency.artifact(), "*:*")
                        .noneMatch(exclusions::contains);
    }

    private void add(MavenPom.Dependency library, Path repository) {
        File jar = library.systemPath().isEmpty()
                ? library.in(repository, (library.classifier().isEmpty() ? "" : "-" + library.classifier()) + ".jar")
                : new File(ClassPath.local(library.systemPath()));
        if (jar.isFile()) {
            jars.add(jar.toPath());
        } else {
            missing.add(library.key() + ":" + library.version());
        }
    }

    /** Looks where Maven does: at its options, then in the user's settings, and then in the usual place. */
    private static Path localRepository(Path project) throws IOException {
        String home = System.getProperty("user.home");
        Path config = project.resolve(".mvn/maven.config");
        Matcher option = REPOSITORY_OPTION.matcher(String.join(
                " ",
                System.getenv().getOrDefault("MAVEN_ARGS", ""),
                Files.isRegularFile(config) ? new String(Files.readAllBytes(config), StandardCharsets.UTF_8) : "",
                System.getenv().getOrDefault("MAVEN_OPTS", "")));
        String chosen = option.find() ? option.group(1).replace("\"", "") : System.getProperty("maven.repo.local", "");
        File settings = new File(home, ".m2/settings.xml");
        if (chosen.isEmpty() && settings.isFile()) {
            for (Element folder : MavenPom.children(MavenPom.parse(settings), "localRepository")) {
                chosen = folder.getTextContent().strip();
            }
        }
        return chosen.isEmpty()
                ? Path.of(home, ".m2", "repository")
                : project.resolve(ClassPath.local(chosen.replace("${user.home}", home)));
    }
}
