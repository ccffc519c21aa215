package dev.hexpulse.pathfinding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.testing.SharedData;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Javadoc and IDEs show all supertypes of a class, and the members that it inherits from them. */
class ExportedTypesTest {
    private static final Path SOURCES = Path.of(System.getProperty("hexpulse.root"), "pathfinding/src/main/java");

    private interface Hidden {}

    private static class Parent implements Hidden {}

    private static final class Child extends Parent {}

    @Test
    void noExportedTypeHasAnInternalOrHiddenSupertype() throws IOException, ClassNotFoundException {
        assertThat(exportedTypes())
                .contains(Pathfinder.class, Route.class, Goal.class, Blockers.class, SearchResult.GaveUp.class)
                .allSatisfy(type -> assertThat(hiddenSupertypes(type))
                        .as("supertypes of %s", type)
                        .isEmpty());
    }

    @Test
    void aHiddenSuperclassAndItsInterfaceAreBothFound() {
        assertThat(hiddenSupertypes(Child.class)).containsExactly(Parent.class, Hidden.class);
    }

    private static List<Class<?>> exportedTypes() throws IOException, ClassNotFoundException {
        List<String> packages = Pattern.compile("exports ([\\w.]+);")
                .matcher(SharedData.read(SOURCES.resolve("module-info.java")))
                .results()
                .map(export -> export.group(1))
                .toList();
        List<Class<?>> types = new ArrayList<>();
        for (String name : packages) {
            try (Stream<Path> files = Files.list(SOURCES.resolve(name.replace('.', '/')))) {
                for (String file :
                        files.map(path -> path.getFileName().toString()).toList()) {
                    if (file.matches("\\w+\\.java")) {
                        addIfPublic(Class.forName(name + "." + file.replace(".java", "")), types);
                    }
                }
            }
        }
        return types;
    }

    private static void addIfPublic(Class<?> type, List<Class<?>> types) {
        if (Modifier.isPublic(type.getModifiers())) {
            types.add(type);
            Stream.of(type.getDeclaredClasses()).forEach(nested -> addIfPublic(nested, types));
        }
    }

    private static List<Class<?>> hiddenSupertypes(Class<?> type) {
        List<Class<?>> parents = new ArrayList<>(List.of(type.getInterfaces()));
        if (type.getSuperclass() != null) {
            parents.add(type.getSuperclass());
        }
        List<Class<?>> hidden = new ArrayList<>();
        for (Class<?> parent : parents) {
            if (!Modifier.isPublic(parent.getModifiers()) || parent.getName().contains(".internal.")) {
                hidden.add(parent);
            }
            hidden.addAll(hiddenSupertypes(parent));
        }
        return hidden;
    }
}
