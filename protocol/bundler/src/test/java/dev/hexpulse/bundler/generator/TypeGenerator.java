package dev.hexpulse.bundler.generator;

import dev.hexpulse.bundler.generator.GeneratedType.Field;
import dev.hexpulse.bundler.generator.GeneratedType.Kind;
import dev.hexpulse.bundler.generator.GeneratedType.Method;
import java.util.ArrayList;
import java.util.List;

/** Invents a hierarchy of types. All names come from short lists, so that they clash as often as possible. */
final class TypeGenerator {
    static final List<String> VARIABLES = List.of("a", "b", "c", "count", "depth", "A", "B");

    private static final List<String> TYPES =
            List.of("Node", "Node", "State", "Move", "Move", "Player", "Entry", "Record", "Supplier", "A", "a");
    private static final List<String> METHODS = List.of("depth", "depth", "score", "size", "name", "get", "a", "of");
    private static final List<Kind> KINDS = List.of(
            Kind.CLASS,
            Kind.CLASS,
            Kind.CLASS,
            Kind.ABSTRACT_CLASS,
            Kind.INTERFACE,
            Kind.INTERFACE,
            Kind.ENUM,
            Kind.RECORD);

    private final Choices choose;
    private final List<GeneratedType> types = new ArrayList<>();

    private TypeGenerator(Choices choose) {
        this.choose = choose;
    }

    /** Returns top-level and nested types in three packages. Each comes after its supertypes. */
    static List<GeneratedType> generate(Choices choose, String rootPackage) {
        TypeGenerator generator = new TypeGenerator(choose);
        for (int left = 5 + choose.below(5); left > 0; left--) {
            generator.add(rootPackage + choose.of(".one", ".two", ".three"), null);
        }
        return generator.types;
    }

    private void add(String packageName, GeneratedType outer) {
        Kind kind = outer != null && outer.isClass() && choose.percent(30) ? Kind.INNER_CLASS : choose.of(KINDS);
        boolean isGeneric = kind != Kind.ENUM && kind != Kind.RECORD && choose.percent(25);
        GeneratedType type = new GeneratedType(kind, packageName, outer, choose.of(TYPES), isGeneric);
        if (types.stream().anyMatch(other -> other.fullName().equals(type.fullName()))
                || (outer != null && outer.name.equals(type.name))) {
            return;
        }
        if ((type.isClass() || kind == Kind.INNER_CLASS) && choose.percent(85)) {
            addParent(type, true);
        }
        for (int left = choose.below(3); left > 0; left--) {
            addParent(type, false);
        }
        addMembers(type);
        types.add(type);
        if (outer != null) {
            outer.nested.add(type);
        }
        while (outer == null && choose.percent(35)) {
            add(packageName, type);
        }
    }

    private void addParent(GeneratedType type, boolean isClass) {
        List<GeneratedType> candidates = (choose.percent(20) ? GeneratedType.ofTheJdk() : types)
                .stream()
                        .filter(parent -> isClass ? parent.isClass() : parent.kind == Kind.INTERFACE)
                        .filter(parent -> type.parents.stream()
                                .noneMatch(other -> other.fullName().equals(parent.fullName())))
                        .toList();
        if (!candidates.isEmpty()) {
            type.parents.add(choose.of(candidates));
        }
    }

    private void addMembers(GeneratedType type) {
        boolean mayBeAbstract = type.kind == Kind.INTERFACE || type.kind == Kind.ABSTRACT_CLASS;
        if (!mayBeAbstract) {
            type.unimplemented()
                    .forEach(method -> type.methods.add(
                            new Method(method.result(), method.name(), method.parameter(), false, false)));
        }
        for (int left = choose.below(4); left > 0; left--) {
            boolean isStatic = choose.percent(20);
            boolean isAbstract = mayBeAbstract && !isStatic && choose.percent(40);
            Method method = !type.inheritedMethods().isEmpty() && choose.percent(35)
                    ? choose.of(type.inheritedMethods())
                    : newMethod(type);
            boolean usesTypeParameter =
                    method.result().equals("T") || method.parameter().equals("T");
            if (type.methods.stream()
                    .noneMatch(other -> other.name().equals(method.name())
                            && other.parameter().equals(method.parameter()))) {
                type.methods.add(new Method(
                        method.result(),
                        method.name(),
                        method.parameter(),
                        isStatic && !usesTypeParameter,
                        isAbstract));
            }
        }
        for (int left = choose.below(3); left > 0; left--) {
            boolean isStatic = type.kind == Kind.INTERFACE || type.kind == Kind.RECORD || choose.percent(40);
            type.fields.add(new Field(choose.of(VARIABLES), isStatic));
        }
    }

    private Method newMethod(GeneratedType type) {
        String name = choose.of(METHODS);
        String result = switch (name) {
            case "name" -> "String";
            case "get" -> type.isGeneric ? "T" : choose.of("Object", "String");
            default -> "int";
        };
        return new Method(
                result,
                name,
                choose.of("", "", "", "int", "long", "Object", type.isGeneric ? "T" : "String"),
                false,
                false);
    }
}
