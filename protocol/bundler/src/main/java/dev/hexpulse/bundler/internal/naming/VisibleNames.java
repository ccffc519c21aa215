package dev.hexpulse.bundler.internal.naming;

import dev.hexpulse.bundler.internal.analysis.Program;
import dev.hexpulse.bundler.internal.analysis.ReachableCode;
import dev.hexpulse.bundler.internal.analysis.Reference;
import dev.hexpulse.bundler.internal.analysis.TopLevelType;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Lists the types and variables that are in scope somewhere inside a top-level type, and so can hide a name there. */
final class VisibleNames {
    private VisibleNames() {}

    /** Returns the fields and member types that the type's classes declare or inherit. */
    static Set<Element> members(ReachableCode code, TopLevelType top) {
        Set<Element> visible = new HashSet<>();
        for (TypeElement type : top.classes()) {
            for (Element member : code.membersInHierarchy(type)) {
                boolean isInaccessible = !code.program().isInSource(member)
                        && (Program.isPackagePrivate(member)
                                || member.getModifiers().contains(Modifier.PRIVATE));
                if (member.getKind() != ElementKind.METHOD && !isInaccessible) {
                    visible.add(member);
                }
            }
        }
        return visible;
    }

    /** Returns those members, the type itself, and its local variables, local classes and type parameters. */
    static Set<Element> all(ReachableCode code, TopLevelType top) {
        Set<Element> visible = members(code, top);
        for (Reference reference : top.references()) {
            if (reference.isDeclaration() && reference.element().getKind() != ElementKind.METHOD) {
                visible.add(reference.element());
            }
        }
        return visible;
    }
}
