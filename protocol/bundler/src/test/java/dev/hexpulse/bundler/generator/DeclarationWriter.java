package dev.hexpulse.bundler.generator;

import dev.hexpulse.bundler.generator.GeneratedType.Field;
import dev.hexpulse.bundler.generator.GeneratedType.Kind;
import dev.hexpulse.bundler.generator.GeneratedType.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes the declaration of a generated type. Every initializer, constructor and method adds to the trace. */
record DeclarationWriter(Choices choose, StatementWriter statements) {
    void write(Block into, GeneratedType type) {
        List<GeneratedType> scope = type.outer == null ? List.of(type) : List.of(type.outer, type);
        Block body = into.nest("}", headers(type));
        if (type.kind == Kind.ENUM) {
            Block constant = body.nest("}, RIGHT;", "LEFT {");
            if (!type.allMethods().isEmpty()) {
                Method method = choose.of(type.allMethods());
                statements.method(
                        constant,
                        List.of("public "),
                        new Method(method.result(), method.name(), method.parameter(), false, false),
                        scope,
                        1);
            }
        }
        for (Field field : type.fields) {
            String value = choose.percent(50) ? "Trace.log(" + choose.id() + ")" : String.valueOf(choose.id());
            String access = type.kind == Kind.INTERFACE ? "" : choose.access(field.isStatic());
            body.line(access + (field.isStatic() ? "static " : "") + choose.of("", "final ") + "int " + field.name()
                    + " = " + value + ";");
        }
        constructors(body, type);
        for (Method method : type.methods) {
            String kind = method.isStatic()
                    ? "static "
                    : method.isAbstract() ? "abstract " : type.kind == Kind.INTERFACE ? "default " : "";
            String access = type.kind == Kind.INTERFACE ? "" : choose.access(method.isStatic());
            statements.method(body, List.of(access + kind, "public " + kind), method, scope, 0);
        }
        type.nested.forEach(nested -> write(body, nested));
    }

    /** The later headers are for the case that the first does not compile: full names, and then fewer supertypes. */
    private String[] headers(GeneratedType type) {
        String access = choose.percent(type.outer == null ? 90 : 60) ? "public " : "";
        String keyword = switch (type.kind) {
            case CLASS -> type.outer == null ? "class " : "static class ";
            case ABSTRACT_CLASS -> type.outer == null ? "abstract class " : "abstract static class ";
            case INNER_CLASS -> "class ";
            case INTERFACE -> "interface ";
            case ENUM -> "enum ";
            case RECORD -> "record ";
        };
        String start = access
                + keyword
                + type.name
                + (type.isGeneric ? "<T>" : "")
                + (type.kind == Kind.RECORD ? "(int " + choose.of("depth", "size", "a") + ")" : "");
        List<String> headers = new ArrayList<>(List.of(start + supertypes(type, type.parents, statements::typeOf)));
        for (int count = type.parents.size(); count >= 0; count--) {
            headers.add(start
                    + supertypes(
                            type,
                            type.parents.subList(0, count),
                            parent -> parent.fullName() + (parent.isGeneric ? "<String>" : "")));
        }
        return headers.toArray(String[]::new);
    }

    private static String supertypes(
            GeneratedType type, List<GeneratedType> parents, Function<GeneratedType, String> names) {
        String superclass =
                parents.stream().filter(GeneratedType::isClass).map(names).collect(Collectors.joining());
        String interfaces =
                parents.stream().filter(parent -> !parent.isClass()).map(names).collect(Collectors.joining(", "));
        return (superclass.isEmpty() ? "" : " extends " + superclass)
                + (interfaces.isEmpty()
                        ? ""
                        : (type.kind == Kind.INTERFACE ? " extends " : " implements ") + interfaces)
                + " {";
    }

    private void constructors(Block body, GeneratedType type) {
        if (type.kind == Kind.RECORD && choose.percent(70)) {
            String rest = type.name + " { Trace.log(" + choose.id() + "); }";
            body.line(rest, "public " + rest);
        } else if (type.isClass() && choose.percent(60)) {
            body.line("public " + type.name + "() { Trace.log(" + choose.id() + "); }");
            for (String parameter : List.of("int", "long", "Object", "String")) {
                String start = choose.of("public ", "public ", "") + type.name + "(" + parameter + " a) { ";
                String rest = "Trace.log(" + choose.id() + "); }";
                if (choose.percent(60)) {
                    body.line(start + "super(" + statements.constructorArgument() + "); " + rest, start + rest);
                }
            }
        }
    }
}
