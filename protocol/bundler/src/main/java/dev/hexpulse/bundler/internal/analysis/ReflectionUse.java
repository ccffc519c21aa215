package dev.hexpulse.bundler.internal.analysis;

import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** The kinds of reflection that the user's reachable code has, each with a warning for its first use. */
public final class ReflectionUse {
    /** A kind of reflection, and the methods of the JDK that show it. */
    public enum Kind {
        MEMBERS(
                "java.lang.Class.(forName|newInstance|isAnnotationPresent|getClasses|getNestMembers"
                        + "|get(Declared|Method|Field|Constructor|Annotation|RecordComponent|Enclosing[MC][eo])\\w*)"
                        + "|java.lang.ClassLoader.loadClass|java.lang.invoke.*|java.lang.reflect.(?!Array).*"
                        + "|java.lang.Stack.*getMethodName|java.util.concurrent.atomic.*FieldUpdater.newUpdater"
                        + "|java.io.Object(In|Out)put.*|java.beans.(Introspector|XML|PropertyDescriptor).*",
                "uses reflection, so none of your code is removed or shortened. Reflection on the SDK's classes"
                        + " does not work in a bundle"),
        CLASS_BY_NAME(
                "java.lang.Class.forName|java.lang.ClassLoader.loadClass|java.lang.invoke.*findClass"
                        + "|java.util.ServiceLoader.load\\w*",
                "finds a class by its name, which can fail in a bundle: it has no packages, and no class that is"
                        + " named only in a string. Write MyClass.class instead"),
        RESOURCE(
                "java.lang.(Class|ClassLoader|Module).get(System)?Resource\\w*|java.util.ResourceBundle.getBundle",
                "reads a resource, but a bundle has no resources. Put the data into a string"),
        QUALIFIED_NAME(
                "java.lang.Class.(get(Canonical|Type|Package)?Name|getPackage|toString)|java.lang.Stack.*getClassName",
                "gives another text in a bundle, which has no packages. Class.getSimpleName gives the same"),
        SIMPLE_NAME("java.lang.Class.getSimpleName", ""),
        PUBLIC_CONSTRUCTOR("java.lang.Class.getConstructors?|java.lang.invoke.MethodHandles.publicLookup", "");

        private final Pattern methods;
        private final String warning;

        Kind(String methods, String warning) {
            this.methods = Pattern.compile(methods);
            this.warning = warning;
        }
    }

    private final Program program;
    private final Map<Kind, String> firstUses = new EnumMap<>(Kind.class);

    ReflectionUse(Program program) {
        this.program = program;
    }

    /** Looks at one use of a JDK method in the user's code. */
    void inspect(TreePath use, ExecutableElement method) {
        String name = Program.ownerOf(method) + "." + method.getSimpleName();
        for (Kind kind : Kind.values()) {
            if (!has(kind) && kind.methods.matcher(name).matches() && !loadsJdkClass(use, name)) {
                firstUses.put(
                        kind,
                        program.sourceOf(use).place(Math.max(0, program.start(use, use.getLeaf()))) + ": "
                                + Program.ownerOf(method).getSimpleName() + "." + method.getSimpleName());
            }
        }
    }

    private boolean loadsJdkClass(TreePath use, String method) {
        if (method.equals("java.lang.Class.forName")
                && use.getParentPath().getLeaf() instanceof MethodInvocationTree call
                && call.getMethodSelect().equals(use.getLeaf())
                && call.getArguments().get(0) instanceof LiteralTree name) {
            TypeElement type = program.elements.getTypeElement(String.valueOf(name.getValue()));
            return type != null && !program.isInSource(type);
        }
        return false;
    }

    /** Tells whether reachable code of the user has this kind of reflection. */
    public boolean has(Kind kind) {
        return firstUses.containsKey(kind);
    }

    /** Returns one line for each kind that can make the bundle behave differently. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        firstUses.forEach((kind, use) -> {
            if (!kind.warning.isEmpty()) {
                warnings.add(use + " " + kind.warning);
            }
        });
        return warnings;
    }
}
