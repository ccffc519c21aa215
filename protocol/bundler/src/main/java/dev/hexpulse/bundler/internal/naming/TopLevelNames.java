package dev.hexpulse.bundler.internal.naming;

import dev.hexpulse.bundler.internal.analysis.Program;
import dev.hexpulse.bundler.internal.analysis.ReachableCode;
import dev.hexpulse.bundler.internal.analysis.Reference;
import dev.hexpulse.bundler.internal.analysis.ReflectionUse;
import dev.hexpulse.bundler.internal.analysis.TopLevelType;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/**
 * Decides how the bundle refers to each top-level type, now that no package tells two of one name apart.
 *
 * <p>A type whose simple name is taken, or is hidden where it is used, keeps that name, since the program may print it.
 * If it is the JDK's, it is written in full. Otherwise it is nested in a wrapper class, as in {@code Move_.Move}.
 */
public final class TopLevelNames {
    private final ReachableCode code;
    private final SimpleNames names;
    private final Map<Element, String> wrappers = new HashMap<>();
    private final Set<Element> writtenInFull = new HashSet<>();
    private final Set<String> imports = new TreeSet<>();
    private final Set<String> launchers = new TreeSet<>();

    /** Takes the name of the class that must start the bot. If that is no identifier, the main class's name is used. */
    public TopLevelNames(ReachableCode code, SimpleNames names, String launcher) {
        this.code = code;
        this.names = names;
        Program program = code.program();
        TypeElement main = code.entry().type();
        Set<TypeElement> used = new LinkedHashSet<>();
        Set<TypeElement> hidden = new HashSet<>();
        code.types().forEach(type -> findUses(type, used, hidden));

        boolean isIdentifier = SourceVersion.isName(launcher) && !launcher.contains(".");
        launchers.addAll(isIdentifier ? List.of(launcher, names.of(main)) : List.of(names.of(main)));
        Set<String> taken =
                launchers.stream().map(TopLevelNames::fileName).collect(Collectors.toCollection(HashSet::new));
        if (!hidden.contains(main) && !staysPublic(main)) {
            launchers.remove(names.of(main));
            used.remove(main);
        }
        // Of several types with one name the user's is placed first, and the SDK's last.
        List<TypeElement> inOrder = used.stream()
                .sorted(Comparator.comparing(type -> program.isUsers(type) ? 0 : program.isInSource(type) ? 2 : 1))
                .toList();
        for (TypeElement type : inOrder) {
            boolean isPlain = !hidden.contains(type) && !staysPublic(type) && taken.add(fileName(names.of(type)));
            if (program.isInSource(type)) {
                if (!isPlain) {
                    wrappers.put(type, names.unusedTypeName(names.of(type)));
                }
            } else if (!isPlain) {
                writtenInFull.add(type);
            } else if (!type.getQualifiedName().contentEquals("java.lang." + type.getSimpleName())) {
                imports.add(type.getQualifiedName().toString());
            }
        }
    }

    /** On Windows and macOS, two class files whose names differ only in case are one file. */
    private static String fileName(String type) {
        return type.toLowerCase(Locale.ROOT);
    }

    private void findUses(TopLevelType top, Set<TypeElement> used, Set<TypeElement> hidden) {
        Map<String, List<Element>> visible =
                VisibleNames.all(code, top).stream().collect(Collectors.groupingBy(names::of));
        for (Reference reference : top.references()) {
            Element named =
                    reference.qualifier() == null ? reference.element() : Program.topLevelOf(reference.qualifier());
            if (named instanceof TypeElement type && type.getNestingKind() == NestingKind.TOP_LEVEL) {
                used.add(type);
                if (!reference.isDeclaration()
                        && !visible.getOrDefault(names.of(type), List.of()).stream()
                                .allMatch(type::equals)) {
                    hidden.add(type);
                }
            }
        }
    }

    /**
     * Tells whether a type must keep {@code public}, which only a nested type can. An implicit constructor is public
     * only if its class is, and {@code Class.getConstructor} finds no other.
     */
    public boolean staysPublic(TypeElement type) {
        return code.uses(ReflectionUse.Kind.PUBLIC_CONSTRUCTOR)
                && code.program().isUsers(type)
                && ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                        .anyMatch(constructor -> constructor.getModifiers().contains(Modifier.PUBLIC)
                                && code.program().elements.getOrigin(constructor) == Elements.Origin.MANDATED);
    }

    /** Returns a name for a top-level or member type that is right in every place where the bundle uses it. */
    public String qualified(TypeElement type) {
        if (type.getEnclosingElement() instanceof TypeElement outer) {
            return qualified(outer) + "." + names.of(type);
        }
        return writtenInFull.contains(type)
                ? type.getQualifiedName().toString()
                : wrapperOf(type).map(wrapper -> wrapper + ".").orElse("") + names.of(type);
    }

    /** Returns the name of the class in which a top-level type is nested, if it is. */
    public Optional<String> wrapperOf(TypeElement type) {
        return Optional.ofNullable(wrappers.get(type));
    }

    /** Returns the full names of the JDK's types that the bundle imports, sorted. */
    public Set<String> imports() {
        return imports;
    }

    /** Returns the names of the classes to add, each of which only calls the main method. */
    public Set<String> launchers() {
        return launchers;
    }
}
