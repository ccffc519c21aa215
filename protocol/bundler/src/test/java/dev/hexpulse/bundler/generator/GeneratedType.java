package dev.hexpulse.bundler.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What the generator knows of a type: enough to write code that usually compiles. */
final class GeneratedType {
    enum Kind {
        CLASS,
        ABSTRACT_CLASS,
        INNER_CLASS,
        INTERFACE,
        ENUM,
        RECORD
    }

    /** A method with at most one parameter. A type {@code T} is the type parameter of its owner. */
    record Method(String result, String name, String parameter, boolean isStatic, boolean isAbstract) {
        Method withTypeArgument(String argument) {
            return new Method(
                    result.equals("T") ? argument : result,
                    name,
                    parameter.equals("T") ? argument : parameter,
                    isStatic,
                    isAbstract);
        }
    }

    record Field(String name, boolean isStatic) {}

    final Kind kind;
    final String name;
    final String packageName;
    final GeneratedType outer;
    final boolean isGeneric;
    final List<GeneratedType> parents = new ArrayList<>();
    final List<GeneratedType> nested = new ArrayList<>();
    final List<Method> methods = new ArrayList<>();
    final List<Field> fields = new ArrayList<>();

    GeneratedType(Kind kind, String packageName, GeneratedType outer, String name, boolean isGeneric) {
        this.kind = kind;
        this.packageName = packageName;
        this.outer = outer;
        this.name = name;
        this.isGeneric = isGeneric;
    }

    /** Returns the JDK's types that generated ones extend. Their members have names that generated members have too. */
    static List<GeneratedType> ofTheJdk() {
        return List.of(
                jdk(Kind.CLASS, "java.util", "ArrayList", true, new Method("int", "size", "", false, false)),
                jdk(Kind.CLASS, "java.util", "IdentityHashMap", false, new Method("int", "size", "", false, false)),
                jdk(Kind.CLASS, "java.lang", "Thread", false, new Method("boolean", "isAlive", "", false, false)),
                jdk(Kind.CLASS, "java.io", "ByteArrayOutputStream", false, new Method("int", "size", "", false, false)),
                jdk(
                        Kind.CLASS,
                        "java.awt.geom",
                        "AffineTransform",
                        false,
                        new Method("int", "getType", "", false, false)),
                jdk(Kind.INTERFACE, "java.util.function", "Supplier", true, new Method("T", "get", "", false, true)),
                jdk(Kind.INTERFACE, "java.lang", "Comparable", true, new Method("int", "compareTo", "T", false, true)));
    }

    private static GeneratedType jdk(Kind kind, String packageName, String name, boolean isGeneric, Method method) {
        GeneratedType type = new GeneratedType(kind, packageName, null, name, isGeneric);
        type.methods.add(method);
        return type;
    }

    String fullName() {
        return (outer == null ? packageName : outer.fullName()) + "." + name;
    }

    boolean isClass() {
        return kind == Kind.CLASS || kind == Kind.ABSTRACT_CLASS;
    }

    Stream<GeneratedType> hierarchy() {
        return Stream.concat(Stream.of(this), parents.stream().flatMap(GeneratedType::hierarchy));
    }

    /** Every subtype gives {@code String} as the type argument, which makes the compiler write bridge methods. */
    List<Method> inheritedMethods() {
        return hierarchy()
                .skip(1)
                .flatMap(type -> type.methods.stream())
                .map(method -> method.withTypeArgument("String"))
                .toList();
    }

    List<Method> allMethods() {
        return Stream.concat(methods.stream(), inheritedMethods().stream()).toList();
    }

    List<Field> allFields() {
        return hierarchy().flatMap(type -> type.fields.stream()).toList();
    }

    /** Returns the abstract methods for which no supertype has a body. */
    List<Method> unimplemented() {
        List<Method> all = allMethods();
        return all.stream()
                .filter(method -> method.isAbstract()
                        && !all.contains(new Method(method.result(), method.name(), method.parameter(), false, false)))
                .distinct()
                .toList();
    }
}
