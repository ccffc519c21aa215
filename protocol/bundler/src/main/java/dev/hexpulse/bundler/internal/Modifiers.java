package dev.hexpulse.bundler.internal;

import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Says which modifiers mean nothing once all code is in one file. */
final class Modifiers {
    private final Program program;
    private final Liveness live;
    private final Set<String> interfaceMethods = new HashSet<>();

    Modifiers(Program program, Liveness live) {
        this.program = program;
        this.live = live;
        for (Element element : program.declarations.keySet()) {
            if (Program.ownerOf(element).getKind().isInterface() && live.isLive(element)) {
                interfaceMethods.add(element.getSimpleName().toString());
            }
        }
    }

    boolean canDrop(String modifier, Element element) {
        Element owner = Program.ownerOf(element);
        if (program.isUsers(element)) {
            return modifier.equals("public") && owner instanceof PackageElement;
        }
        String name = element.getSimpleName().toString();
        boolean mayOverride = element.getKind() == ElementKind.METHOD
                && (interfaceMethods.contains(name) || live.fixedMethodNames.contains(name));
        return switch (modifier) {
            // A record in an interface is public unasked, and so must its constructor be.
            case "public", "protected" ->
                !mayOverride
                        && !(element.getKind() == ElementKind.CONSTRUCTOR
                                && Program.ownerOf(owner).getKind().isInterface());
            case "private" -> !live.extended.contains(owner);
            case "final" ->
                element instanceof TypeElement type
                        ? Program.lineage(type).stream()
                                .noneMatch(parent -> parent.getModifiers().contains(Modifier.SEALED))
                        : !(element instanceof VariableElement field
                                && field.getModifiers().contains(Modifier.STATIC));
            default -> false;
        };
    }
}
