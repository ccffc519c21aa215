package dev.hexpulse.bundler.internal.analysis;

import java.util.Comparator;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/**
 * The result of the analysis: the code that goes into the bundle.
 *
 * @param forwarded the overridings whose two methods get different names, and are joined by a forwarding method
 * @param types the main class, then the user's other types, then the SDK's
 */
public record ReachableCode(
        Program program,
        EntryPoint entry,
        Reachability reachability,
        MethodFamilies families,
        List<Overriding> forwarded,
        List<TopLevelType> types) {
    /** Analyses a program from its main method. */
    public static ReachableCode of(Program program, EntryPoint entry) {
        Reachability reachability = new Reachability(program, entry);
        boolean reflects = reachability.reflection().has(ReflectionUse.Kind.MEMBERS);
        List<TopLevelType> types = ReferenceScanner.scan(program, reachability::contains, reflects).stream()
                .sorted(Comparator.comparing(type ->
                        type.element().equals(entry.type()) ? 0 : type.source().isUsers() ? 1 : 2))
                .toList();
        List<Overriding> overridings = reachability.overridings().stream()
                .filter(pair -> reachability.contains(pair.method()) && reachability.contains(pair.overridden()))
                .toList();
        List<Overriding> forwarded = ForwardedOverridings.find(program, reachability, types, overridings);
        MethodFamilies families = new MethodFamilies(
                overridings.stream().filter(pair -> !forwarded.contains(pair)).toList());
        return new ReachableCode(program, entry, reachability, families, forwarded, types);
    }

    /** Tells whether the user's code has a kind of reflection. */
    public boolean uses(ReflectionUse.Kind kind) {
        return reachability.reflection().has(kind);
    }

    /**
     * Returns the fields, methods and member types in the bundle or the JDK that a class and its supertypes declare.
     */
    public List<Element> membersInHierarchy(TypeElement type) {
        return program.hierarchy(type).stream()
                .<Element>flatMap(owner -> owner.getEnclosedElements().stream())
                .filter(member -> reachability.contains(member)
                        && (member.getKind().isField()
                                || member.getKind() == ElementKind.METHOD
                                || member instanceof TypeElement))
                .toList();
    }

    /** Tells whether an element is the field or the accessor of a record component. */
    public static boolean belongsToRecordComponent(Element element) {
        return element.getEnclosingElement() instanceof TypeElement owner
                && owner.getRecordComponents().stream()
                        .anyMatch(component -> element.equals(component.getAccessor())
                                || (element.getKind().isField()
                                        && component.getSimpleName().equals(element.getSimpleName())));
    }
}
