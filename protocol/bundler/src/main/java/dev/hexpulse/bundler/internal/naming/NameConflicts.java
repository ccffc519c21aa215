package dev.hexpulse.bundler.internal.naming;

import dev.hexpulse.bundler.internal.analysis.ReachableCode;
import dev.hexpulse.bundler.internal.analysis.Reference;
import dev.hexpulse.bundler.internal.analysis.TopLevelType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Finds the fields and methods that would change the meaning of other code once all packages are one. A member that was
 * not accessible can then be overridden by accident, win the choice among overloads, or hide a variable.
 */
final class NameConflicts {
    /**
     * A member that the bundle would find in a new place, and another element of the same name. One of them must be
     * renamed.
     */
    record Conflict(Element member, Element other) {}

    private final ReachableCode code;
    private final Set<Conflict> conflicts = new LinkedHashSet<>();

    /** The top-level types that declare or use each element. */
    private final Map<Element, Set<Element>> usedFrom = new HashMap<>();

    private NameConflicts(ReachableCode code) {
        this.code = code;
        for (TopLevelType type : code.types()) {
            for (Reference reference : type.references()) {
                usedFrom.computeIfAbsent(reference.element(), key -> new HashSet<>())
                        .add(type.element());
            }
        }
    }

    static Set<Conflict> find(ReachableCode code) {
        NameConflicts search = new NameConflicts(code);
        code.forwarded().forEach(pair -> search.add(pair.overridden(), pair.method()));
        for (TopLevelType top : code.types()) {
            Map<String, List<Element>> used = byName(
                    top.references().stream().map(Reference::element).distinct().toList());
            top.classes().forEach(type -> search.checkMembers(type, used));
            top.references().forEach(search::checkQualifier);
        }
        return search.conflicts;
    }

    private void checkMembers(TypeElement type, Map<String, List<Element>> usedAround) {
        List<Element> members = code.membersInHierarchy(type);
        Map<String, List<Element>> siblings = byName(members);
        for (Element member : members) {
            if (member instanceof TypeElement) {
                continue;
            }
            List<Element> sameName = siblings.getOrDefault(nameOf(member), List.of());
            if (code.program().inheritsOnlyInBundle(type, member)) {
                sameName.forEach(other -> add(member, other));
                usedAround.getOrDefault(nameOf(member), List.of()).forEach(other -> add(member, other));
            } else if (RedundantModifiers.becomesAccessible(code, member)) {
                sameName.stream()
                        .filter(other -> isUsedOutOfReach(other, member))
                        .forEach(other -> add(member, other));
            }
        }
    }

    private boolean isUsedOutOfReach(Element used, Element member) {
        return usedFrom.getOrDefault(used, Set.of()).stream()
                .anyMatch(place -> RedundantModifiers.wasInaccessible(code.program(), member, place));
    }

    /** A name that an import provided becomes {@code Outer.Inner.name}, which is looked up by other rules. */
    private void checkQualifier(Reference reference) {
        TypeElement qualifier = reference.qualifier();
        if (qualifier != null && reference.element() instanceof ExecutableElement imported) {
            // An import offers only the static overloads, but a qualified call chooses among all.
            for (ExecutableElement other : ElementFilter.methodsIn(namedLike(imported, qualifier))) {
                if (!other.getModifiers().contains(Modifier.STATIC)
                        && (imported.isVarArgs()
                                || other.isVarArgs()
                                || other.getParameters().size()
                                        == imported.getParameters().size())) {
                    add(imported, other);
                }
            }
        }
        // In an expression, a field of Outer wins over its member type of the same name.
        for (Element inner = qualifier != null && reference.element() instanceof TypeElement type ? type : qualifier;
                inner != null && inner.getEnclosingElement() instanceof TypeElement outer;
                inner = outer) {
            for (Element field : ElementFilter.fieldsIn(namedLike(inner, outer))) {
                add(field, inner);
            }
        }
    }

    private List<Element> namedLike(Element element, TypeElement type) {
        return code.membersInHierarchy(type).stream()
                .filter(member -> member.getSimpleName().equals(element.getSimpleName()))
                .toList();
    }

    private void add(Element member, Element other) {
        if (!code.families().of(member).contains(other)) {
            conflicts.add(new Conflict(member, other));
        }
    }

    private static Map<String, List<Element>> byName(List<Element> elements) {
        return elements.stream().collect(Collectors.groupingBy(NameConflicts::nameOf));
    }

    /** Methods have a name space of their own. A variable can hide both a variable and a type. */
    static String nameOf(Element element) {
        return element.getSimpleName() + (element.getKind() == ElementKind.METHOD ? "()" : "");
    }
}
