package dev.hexpulse.bundler.internal.analysis;

import dev.hexpulse.bundler.internal.source.BundleException;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** The class that starts the bot, and the main method that it declares or inherits. */
public record EntryPoint(TypeElement type, ExecutableElement method) {
    /** Takes the full name of a top-level class of the program. */
    public static EntryPoint find(Program program, String className) throws BundleException {
        TypeElement type = program.elements.getTypeElement(className);
        for (TypeElement owner : program.hierarchy(type)) {
            for (ExecutableElement method : ElementFilter.methodsIn(owner.getEnclosedElements())) {
                if (isMain(method) && (owner.equals(type) || !owner.getKind().isInterface())) {
                    return new EntryPoint(type, method);
                }
            }
        }
        throw new BundleException(className + " has no method static void main(String[])");
    }

    private static boolean isMain(ExecutableElement method) {
        return method.getSimpleName().contentEquals("main")
                && method.getModifiers().contains(Modifier.STATIC)
                && method.getParameters().size() == 1
                && method.getParameters().get(0).asType().toString().matches("java.lang.String(\\[]|\\.{3})");
    }
}
