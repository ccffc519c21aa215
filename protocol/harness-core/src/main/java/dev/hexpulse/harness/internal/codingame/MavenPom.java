package dev.hexpulse.harness.internal.codingame;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The dependencies that a POM declares, with what it inherits. Profiles are left out. */
final class MavenPom {
    private static final Pattern PROPERTY = Pattern.compile("\\$\\{([^}]+)}");

    /** Ends a cycle of parents, imports or properties. */
    private static final int MAX_DEPTH = 12;

    private static final int MAX_VALUE_LENGTH = 1_000;

    /**
     * One dependency. A part that the POM does not give is empty.
     *
     * @param exclusions each as {@code group:artifact}
     */
    record Dependency(
            String group,
            String artifact,
            String version,
            String classifier,
            String scope,
            String systemPath,
            boolean isOptional,
            List<String> exclusions) {
        String key() {
            return group + ":" + artifact;
        }

        /** Returns its file in a repository. {@code ending} is such as ".jar". */
        File in(Path repository, String ending) {
            return new File(
                    repository.toFile(),
                    String.join("/", group.replace('.', '/'), artifact, version, artifact + "-" + version + ending));
        }

        Dependency with(String newVersion, String newScope) {
            return new Dependency(
                    group, artifact, newVersion, classifier, newScope, systemPath, isOptional, exclusions);
        }
    }

    private final Map<String, String> properties = new HashMap<>();
    private final List<Element> declared = new ArrayList<>();
    private final Map<String, Dependency> managed = new HashMap<>();

    MavenPom(File file, Path repository) throws IOException {
        this(file, repository, 0);
    }

    private MavenPom(File file, Path repository, int depth) throws IOException {
        List<Element> management = new ArrayList<>();
        properties.put("project.basedir", String.valueOf(file.getAbsoluteFile().getParent()));
        File next = file;
        for (int i = 0; next != null && next.isFile() && i < MAX_DEPTH; i++) {
            Element project = parse(next);
            children(project, "properties", "*")
                    .forEach(property -> properties.putIfAbsent(
                            property.getTagName(), property.getTextContent().strip()));
            for (String name : List.of("groupId", "artifactId", "version")) {
                children(project, name).forEach(own -> properties.putIfAbsent("project." + name, text(own)));
                for (Element inherited : children(project, "parent", name)) {
                    properties.putIfAbsent("project." + name, text(inherited));
                    properties.putIfAbsent("project.parent." + name, text(inherited));
                }
            }
            declared.addAll(children(project, "dependencies", "dependency"));
            management.addAll(children(project, "dependencyManagement", "dependencies", "dependency"));
            next = parentOf(project, next, repository);
        }
        List<Dependency> entries = management.stream().map(this::dependency).toList();
        entries.forEach(entry -> managed.putIfAbsent(entry.key(), entry));
        for (Dependency entry : entries) {
            if (entry.scope().equals("import") && depth < MAX_DEPTH) {
                new MavenPom(entry.in(repository, ".pom"), repository, depth + 1).managed.forEach(managed::putIfAbsent);
            }
        }
    }

    private @Nullable File parentOf(Element project, File file, Path repository) {
        for (Element parent : children(project, "parent")) {
            File installed = dependency(parent).in(repository, ".pom");
            String path = value(parent, "relativePath");
            File beside = new File(file.getAbsoluteFile().getParentFile(), path.isEmpty() ? ".." : path);
            return installed.isFile() ? installed : beside.isDirectory() ? new File(beside, "pom.xml") : beside;
        }
        return null;
    }

    /** Returns the dependencies in their order, each with its version and scope. */
    List<Dependency> dependencies() {
        return declared.stream()
                .map(this::dependency)
                .map(own -> {
                    Dependency defaults = managed.getOrDefault(own.key(), own);
                    return own.with(
                            own.version().isEmpty() ? defaults.version() : own.version(),
                            own.scope().isEmpty() ? defaults.scope() : own.scope());
                })
                .toList();
    }

    /** Returns a dependency of a library in the version that this POM's {@code dependencyManagement} demands. */
    Dependency manage(Dependency indirect) {
        return indirect.with(managed.getOrDefault(indirect.key(), indirect).version(), indirect.scope());
    }

    private Dependency dependency(Element element) {
        return new Dependency(
                value(element, "groupId"),
                value(element, "artifactId"),
                value(element, "version"),
                value(element, "classifier"),
                value(element, "scope"),
                value(element, "systemPath"),
                value(element, "optional").equals("true"),
                children(element, "exclusions", "exclusion").stream()
                        .map(exclusion -> value(exclusion, "groupId") + ":" + value(exclusion, "artifactId"))
                        .toList());
    }

    private String value(Element element, String name) {
        String value =
                children(element, name).stream().map(MavenPom::text).findFirst().orElse("");
        for (int i = 0; i < MAX_DEPTH && value.contains("${") && value.length() < MAX_VALUE_LENGTH; i++) {
            value = PROPERTY.matcher(value)
                    .replaceAll(use -> Matcher.quoteReplacement(properties.getOrDefault(
                            use.group(1), properties.getOrDefault("project." + use.group(1), use.group()))));
        }
        return value;
    }

    private static String text(Element element) {
        return element.getTextContent().strip();
    }

    /** Returns the elements at the end of a path of names, in which a star is any name. */
    static List<Element> children(Element root, String... path) {
        List<Element> level = List.of(root);
        for (String name : path) {
            List<Element> below = new ArrayList<>();
            for (Element parent : level) {
                for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
                    if (node instanceof Element child && (name.equals("*") || name.equals(child.getTagName()))) {
                        below.add(child);
                    }
                }
            }
            level = below;
        }
        return level;
    }

    /** Reads an XML file, and nothing that it refers to. */
    static Element parse(File file) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            builder.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
            return builder.parse(file).getDocumentElement();
        } catch (ParserConfigurationException | SAXException | IOException e) {
            throw new IOException(
                    file + ": cannot be read as XML (" + e.getMessage()
                            + "); mend it, or give --codingame a class path",
                    e);
        }
    }
}
