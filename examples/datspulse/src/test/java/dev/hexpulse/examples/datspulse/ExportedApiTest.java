package dev.hexpulse.examples.datspulse;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever a signature names stays for good, so it may name only the JDK and exported types. */
class ExportedApiTest {
    private static final Path ROOT = Path.of(System.getProperty("hexpulse.root"));
    private static final List<String> LIBRARIES = List.of(
            "hexgrid",
            "pathfinding/routes",
            "pathfinding/gametree",
            "protocol/transport",
            "protocol/records",
            "protocol/bundler",
            "protocol/harness-core",
            "protocol/harness",
            "protocol/datspulse/model",
            "protocol/datspulse/client",
            "protocol/datspulse/simulator",
            "protocol/datspulse/cli");

    private static Stream<Class<?>> withNested(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                ? Stream.concat(
                        Stream.of(type), Stream.of(type.getDeclaredClasses()).flatMap(ExportedApiTest::withNested))
                : Stream.empty();
    }

    private static List<Class<?>> exportedTypes() throws Exception {
        List<Class<?>> types = new ArrayList<>();
        for (String library : LIBRARIES) {
            Path sources = ROOT.resolve(library).resolve("src/main/java");
            for (Matcher export = Pattern.compile("exports ([\\w.]+);")
                            .matcher(Files.readString(sources.resolve("module-info.java")));
                    export.find(); ) {
                for (String file : sources.resolve(export.group(1).replace('.', '/'))
                        .toFile()
                        .list((folder, name) -> name.matches("\\w+\\.java"))) {
                    withNested(Class.forName(export.group(1) + "." + file.replace(".java", "")))
                            .forEach(types::add);
                }
            }
        }
        return types;
    }

    private static Stream<Class<?>> supertypes(Class<?> type) {
        return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(parent)));
    }

    /** Javadoc and IDEs show all supertypes of a class, and the members that it inherits from them. */
    @Test
    void noSupertypeIsHidden() throws Exception {
        List<Class<?>> types = exportedTypes();
        assertThat(types.stream()
                        .flatMap(ExportedApiTest::supertypes)
                        .filter(parent -> parent.getName().startsWith("dev."))
                        .distinct())
                .isNotEmpty()
                .isSubsetOf(types);
    }

    @Test
    void noSignatureNamesAHiddenTypeOrALibrary() throws Exception {
        List<Class<?>> types = exportedTypes();
        Set<String> allowed = types.stream().map(Class::getName).collect(toSet());
        List<String> signatures = new ArrayList<>();
        for (Class<?> type : types) {
            Stream.concat(Stream.of(type.getDeclaredMethods()), Stream.of(type.getConstructors()))
                    .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                    .map(Executable::toGenericString)
                    .forEach(signatures::add);
            Stream.of(type.getFields()).map(Field::toGenericString).forEach(signatures::add);
        }
        assertThat(signatures)
                .hasSizeGreaterThan(500)
                .filteredOn(signature -> Pattern.compile("(?<![\\w.])(?!java\\.)([a-z]\\w*\\.)+[A-Z][\\w$]*")
                        .matcher(signature)
                        .results()
                        .anyMatch(name -> !allowed.contains(name.group())))
                .isEmpty();
    }
}
