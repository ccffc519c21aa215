package dev.hexpulse.bundler.generator;

import dev.hexpulse.bundler.generator.GeneratedType.Field;
import dev.hexpulse.bundler.generator.GeneratedType.Kind;
import dev.hexpulse.bundler.generator.GeneratedType.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes the statements of one file, each of which adds to the trace, and the imports that they use. */
final class StatementWriter {
    private final Choices choose;
    private final List<GeneratedType> types;
    private final Block imports;
    private final Map<String, String> namesOfTypes = new HashMap<>();

    StatementWriter(Choices choose, List<GeneratedType> types, Block imports) {
        this.choose = choose;
        this.types = types;
        this.imports = imports;
    }

    /** Returns a full name, or a simple one that an import provides. The simple one may be hidden, or ambiguous. */
    String nameOf(GeneratedType type) {
        return namesOfTypes.computeIfAbsent(type.fullName(), full -> {
            boolean isUnique =
                    types.stream().filter(other -> other.name.equals(type.name)).count() <= 1;
            if (!choose.percent(isUnique ? 70 : 15)) {
                return full;
            }
            imports.line("import " + (choose.percent(70) ? full : full.replaceFirst("\\w+$", "*")) + ";");
            return type.name;
        });
    }

    String typeOf(GeneratedType type) {
        return nameOf(type) + (type.isGeneric ? "<String>" : "");
    }

    /** Writes a method whose body reports that it runs. The trace limits the depth of calls. */
    void method(Block into, List<String> modifiers, Method method, List<GeneratedType> scope, int depth) {
        String parameter =
                method.parameter().isEmpty() ? "" : method.parameter() + " " + choose.of(TypeGenerator.VARIABLES);
        String signature = method.result() + " " + method.name() + "(" + parameter + ")";
        String ending = method.isAbstract() ? ";" : " {";
        String[] headers =
                modifiers.stream().map(words -> words + signature + ending).toArray(String[]::new);
        if (method.isAbstract()) {
            into.line(headers);
            return;
        }
        int id = choose.id();
        String value = switch (method.result()) {
            case "int" -> String.valueOf(id);
            case "boolean" -> "true";
            default -> "(" + method.result() + ") \"" + id + "\"";
        };
        Block body = into.nest("return " + value + "; }", headers)
                .nest("Trace.leave(); }", "if (Trace.enter(" + id + ")) {");
        for (int left = choose.below(3); left > 0; left--) {
            statement(body, scope, depth);
        }
    }

    /** Takes the classes around the statement, the innermost last. */
    void statement(Block into, List<GeneratedType> scope, int depth) {
        GeneratedType type = choose.of(types);
        int kind = choose.below(100);
        if (kind < 40 && !scope.isEmpty()) {
            log(into, choose.of("", "", "", "", "this.", "super.") + member(choose.of(scope), false));
        } else if (kind < 50) {
            staticUse(into, type);
        } else if (kind < 68 && depth < 2 && type.kind != Kind.ENUM && type.kind != Kind.RECORD) {
            subclass(into, type, scope, depth);
        } else if (kind < 74 && type.kind == Kind.ENUM) {
            imports.line("import static " + type.fullName() + ".*;");
            log(into, "switch (" + instance(type) + ") { case LEFT -> RIGHT; case RIGHT -> " + choose.id() + "; }");
        } else if (kind < 78) {
            log(into, nameOf(type) + ".class.getSimpleName()");
        } else {
            instanceUse(into, type);
        }
    }

    private static void log(Block into, String expression) {
        into.line("Trace.log(" + expression + ");");
    }

    private void staticUse(Block into, GeneratedType type) {
        String member = member(type, true);
        if (choose.percent(50)) {
            log(into, nameOf(type) + "." + member);
        } else {
            imports.line(
                    "import static " + type.fullName() + "." + choose.of("*", member.replaceFirst("\\(.*", "")) + ";");
            log(into, member);
        }
    }

    private void instanceUse(Block into, GeneratedType type) {
        GeneratedType view = choose.of(type.hierarchy().toList());
        String variable = choose.of("it", "it", choose.of(TypeGenerator.VARIABLES));
        Block block = into.nest("}", "{ " + typeOf(view) + " " + variable + " = " + instance(type) + ";");
        log(block, variable + "." + member(view, false));
        log(block, variable + "." + member(view, false));
        if (type.kind == Kind.RECORD || type.kind == Kind.ENUM) {
            log(block, variable);
        }
        if (choose.percent(30)) {
            log(
                    block,
                    "((java.util.function.Supplier<Object>) " + variable + "::"
                            + member(view, false).replaceFirst("\\(.*", "") + ").get()");
        }
    }

    private String instance(GeneratedType type) {
        return switch (type.kind) {
            case ENUM -> nameOf(type) + choose.of(".LEFT", ".RIGHT", ".values()[1]", ".valueOf(\"LEFT\")");
            case RECORD -> "new " + nameOf(type) + "(" + choose.id() + ")";
            case INNER_CLASS ->
                "new " + typeOf(type.outer) + "().new " + type.name + (type.isGeneric ? "<String>" : "")
                        + choose.of("()", "() {}");
            case INTERFACE -> "(" + typeOf(type) + ") " + choose.of("() -> 1", "() -> \"1\"", "c -> 2", "b -> \"2\"");
            case ABSTRACT_CLASS -> "new " + typeOf(type) + "(" + constructorArgument() + ") {}";
            case CLASS -> "new " + typeOf(type) + "(" + constructorArgument() + ")";
        };
    }

    String constructorArgument() {
        return choose.of("", "", "", "1", "\"s\"");
    }

    /** Writes an anonymous or a local class, which sees a local variable and what it inherits under the same names. */
    private void subclass(Block into, GeneratedType parent, List<GeneratedType> scope, int depth) {
        String captured = choose.of(TypeGenerator.VARIABLES);
        Block block = into.nest("}", "{ int " + captured + " = " + choose.id() + ";");
        String name = "v" + choose.id();
        String use = " Trace.log(" + name + "." + member(parent, false) + ");";
        String local = choose.of("Local", "Node", "State");
        Block body = choose.percent(70)
                ? block.nest("};", "var " + name + " = new " + typeOf(parent) + "() {")
                : block.nest(
                        "} var " + name + " = new " + local + "();",
                        "class " + local + (parent.kind == Kind.INTERFACE ? " implements " : " extends ")
                                + typeOf(parent) + " {");
        block.line(use);
        List<GeneratedType> inner = new ArrayList<>(scope);
        inner.add(parent);
        Block initializer = body.nest("}", "{");
        log(initializer, captured);
        statement(initializer, inner, depth + 1);
        List<Method> methods = new ArrayList<>(parent.unimplemented());
        if (!parent.allMethods().isEmpty()) {
            methods.add(choose.of(parent.allMethods()));
        }
        for (Method method :
                methods.stream().map(one -> one.withTypeArgument("String")).toList()) {
            Method concrete = new Method(method.result(), method.name(), method.parameter(), false, false);
            method(body, List.of(choose.access(), "public "), concrete, inner, depth + 1);
        }
    }

    private String member(GeneratedType type, boolean isStatic) {
        List<String> uses = new ArrayList<>();
        for (Method method : type.allMethods()) {
            if (method.isStatic() || !isStatic) {
                uses.add(method.name() + "(" + argumentFor(method.parameter()) + ")");
            }
        }
        type.allFields().stream()
                .filter(field -> field.isStatic() || !isStatic)
                .map(Field::name)
                .forEach(uses::add);
        return uses.isEmpty() ? "name()" : choose.of(uses);
    }

    /** An argument is often narrower than its parameter, so that another overload may fit it better. */
    private String argumentFor(String parameter) {
        return switch (parameter) {
            case "" -> "";
            case "int", "long" -> "1";
            case "Object" -> choose.of("1", "\"s\"");
            default -> "\"s\"";
        };
    }
}
