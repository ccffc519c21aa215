package dev.hexpulse.bundler.internal.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.util.ElementFilter;

/**
 * Two methods, of which the first overrides or implements the second in some class (JLS 8.4.8). Neither class has to
 * extend the other: a class can implement an interface with a method that it inherits.
 *
 * <p>{@code Elements.overrides} does not serve here. It misses a package-private method that is overridden across a
 * class of another package, and two abstract methods that one interface inherits as one.
 */
public record Overriding(ExecutableElement method, ExecutableElement overridden) {
    /** Returns the pairs among a type's own and inherited methods, except those that lie wholly in the JDK. */
    public static List<Overriding> in(Program program, TypeElement type) {
        Map<String, List<ExecutableElement>> byName = new LinkedHashMap<>();
        for (TypeElement owner : program.hierarchy(type)) {
            for (ExecutableElement method : ElementFilter.methodsIn(owner.getEnclosedElements())) {
                if (!has(method, Modifier.STATIC) && !has(method, Modifier.PRIVATE)) {
                    byName.computeIfAbsent(method.getSimpleName().toString(), name -> new ArrayList<>())
                            .add(method);
                }
            }
        }
        List<Overriding> pairs = new ArrayList<>();
        for (List<ExecutableElement> sameName : byName.values()) {
            for (ExecutableElement method : sameName) {
                for (ExecutableElement overridden : sameName) {
                    if (!method.equals(overridden)
                            && (program.isInSource(method) || program.isInSource(overridden))
                            && (canOverride(program, method, overridden)
                                    || sameName.stream()
                                            .anyMatch(between -> isBetween(program, type, method, between, overridden)))
                            && signaturesMatch(program, type, method, overridden)) {
                        pairs.add(new Overriding(method, overridden));
                    }
                }
            }
        }
        return pairs;
    }

    private static boolean canOverride(Program program, ExecutableElement method, ExecutableElement overridden) {
        TypeElement owner = (TypeElement) Program.ownerOf(method);
        TypeElement otherOwner = (TypeElement) Program.ownerOf(overridden);
        if (program.hierarchy(owner).contains(otherOwner)) {
            return !Program.isPackagePrivate(overridden)
                    || (program.inSamePackage(method, overridden) && !lacksBridge(program, method, overridden));
        }
        if (program.hierarchy(otherOwner).contains(owner)
                || Program.isPackagePrivate(method)
                || Program.isPackagePrivate(overridden)) {
            return false;
        }
        return !owner.getKind().isInterface() || (has(method, Modifier.ABSTRACT) && has(overridden, Modifier.ABSTRACT));
    }

    /**
     * The compiler writes a bridge method only for a method that the class inherits. Across a class of another package,
     * {@code String get()} overrides a package-private {@code Object get()} by the language, but not when it runs.
     */
    private static boolean lacksBridge(Program program, ExecutableElement method, ExecutableElement overridden) {
        TypeElement owner = (TypeElement) Program.ownerOf(method);
        return program.isBehindPackageBoundary(owner, overridden)
                && program.hierarchy(owner).stream()
                        .flatMap(parent -> ElementFilter.methodsIn(parent.getEnclosedElements()).stream())
                        .filter(other ->
                                other.equals(method) || has(other, Modifier.PUBLIC) || has(other, Modifier.PROTECTED))
                        .noneMatch(other -> program.areAlikeInJvm(overridden, other)
                                && signaturesMatch(program, owner, method, other));
    }

    /** A package-private method is also overridden from another package, by way of a method that made it public. */
    private static boolean isBetween(
            Program program,
            TypeElement type,
            ExecutableElement method,
            ExecutableElement between,
            ExecutableElement overridden) {
        return Program.isPackagePrivate(overridden)
                && program.hierarchy((TypeElement) Program.ownerOf(method)).contains(Program.ownerOf(between))
                && canOverride(program, method, between)
                && canOverride(program, between, overridden)
                && signaturesMatch(program, type, between, overridden);
    }

    private static boolean signaturesMatch(
            Program program, TypeElement type, ExecutableElement one, ExecutableElement other) {
        ExecutableType first = (ExecutableType) program.types.asMemberOf((DeclaredType) type.asType(), one);
        ExecutableType second = (ExecutableType) program.types.asMemberOf((DeclaredType) type.asType(), other);
        return program.types.isSubsignature(first, second) || program.types.isSubsignature(second, first);
    }

    private static boolean has(ExecutableElement method, Modifier modifier) {
        return method.getModifiers().contains(modifier);
    }
}
