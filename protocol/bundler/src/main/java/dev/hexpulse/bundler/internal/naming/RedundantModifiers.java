package dev.hexpulse.bundler.internal.naming;

import dev.hexpulse.bundler.internal.analysis.Program;
import dev.hexpulse.bundler.internal.analysis.ReachableCode;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Says which modifiers the bundle leaves out, because they mean nothing once all code is in one file. */
public final class RedundantModifiers {
    private RedundantModifiers() {}

    /** Of the user's modifiers only {@code public} on a top-level type goes, since the file has another name. */
    public static boolean isRedundant(ReachableCode code, String modifier, Element element) {
        Program program = code.program();
        Element owner = Program.ownerOf(element);
        if (program.isUsers(element)) {
            return modifier.equals("public") && owner instanceof PackageElement;
        }
        return switch (modifier) {
            case "public", "protected" -> !mustStayVisible(code, element);
            case "private" ->
                // In an anonymous class with <>, a method that is not private must override another.
                !owner.getKind().isInterface()
                        && !code.reachability().isExtended(owner)
                        && !(owner instanceof TypeElement type && type.getNestingKind() == NestingKind.ANONYMOUS);
            case "final" ->
                element instanceof TypeElement type
                        ? program.hierarchy(type).stream()
                                .noneMatch(parent -> parent.getModifiers().contains(Modifier.SEALED))
                        : !(element instanceof VariableElement variable
                                && (variable.getModifiers().contains(Modifier.STATIC)
                                        || variable.getConstantValue() != null));
            default -> false;
        };
    }

    private static boolean mustStayVisible(ReachableCode code, Element element) {
        if (element.getKind() == ElementKind.CONSTRUCTOR) {
            // A record in an interface is public, and so its constructor must be.
            return Program.ownerOf(Program.ownerOf(element)).getKind().isInterface();
        }
        return ReachableCode.belongsToRecordComponent(element)
                || element.equals(code.entry().method())
                || code.families().of(element).stream()
                        .anyMatch(method -> !code.program().isInSource(method)
                                || Program.ownerOf(method).getKind().isInterface());
    }

    /** Tells whether the bundle makes a member accessible in places where it was not. */
    public static boolean becomesAccessible(ReachableCode code, Element member) {
        return code.program().isInSource(member)
                && !member.getModifiers().contains(Modifier.PUBLIC)
                && (!member.getModifiers().contains(Modifier.PRIVATE) || isRedundant(code, "private", member));
    }

    /** Tells whether a member that is not public may have been inaccessible, in the sources, from a top-level type. */
    public static boolean wasInaccessible(Program program, Element member, Element from) {
        return member.getModifiers().contains(Modifier.PRIVATE)
                ? !Program.topLevelOf(member).equals(from)
                : !program.inSamePackage(member, from);
    }
}
