package dev.hexpulse.bundler.internal.naming;

import com.sun.source.tree.Tree;
import dev.hexpulse.bundler.internal.analysis.Program;
import dev.hexpulse.bundler.internal.analysis.ReachableCode;
import dev.hexpulse.bundler.internal.analysis.Reference;
import dev.hexpulse.bundler.internal.analysis.TopLevelType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Short names for the local variables and parameters of one top-level type. They start anew in each member. */
public final class LocalNames {
    private record Variable(Tree member, String name) {}

    /** A local variable with one of these names could hide a field or a type, or be hidden by an inherited field. */
    private final Set<String> taken = new HashSet<>();

    private final Map<Tree, ShortNames> unused = new HashMap<>();
    private final Map<Variable, String> chosen = new HashMap<>();

    /** Takes the names that the types and fields already have. */
    public LocalNames(ReachableCode code, SimpleNames names, TopLevelType type) {
        VisibleNames.members(code, type).forEach(member -> taken.add(names.of(member)));
        for (Reference reference : type.references()) {
            Element named =
                    reference.qualifier() == null ? reference.element() : Program.topLevelOf(reference.qualifier());
            if (named instanceof TypeElement) {
                taken.add(names.of(named));
            }
        }
    }

    /** Tells whether an element is a local variable or a parameter. */
    public static boolean isLocal(Element element) {
        return element instanceof VariableElement && !element.getKind().isField();
    }

    /** Returns the short name for a reference to a local variable or a parameter. */
    public String of(Reference reference) {
        String name = reference.element().getSimpleName().toString();
        if (mustMatchRecordComponent(reference.element())) {
            return name;
        }
        return chosen.computeIfAbsent(
                new Variable(reference.member(), name),
                variable -> unused.computeIfAbsent(variable.member(), member -> new ShortNames(ShortNames.LOWER_CASE))
                        .next(free -> !taken.contains(free)));
    }

    static boolean mustMatchRecordComponent(Element parameter) {
        Element method = Program.ownerOf(parameter);
        return method.getKind() == ElementKind.CONSTRUCTOR
                && ((TypeElement) Program.ownerOf(method))
                        .getRecordComponents().stream()
                                .anyMatch(component -> component.getSimpleName().equals(parameter.getSimpleName()));
    }
}
