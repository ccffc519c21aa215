package dev.hexpulse.bundler.internal.analysis;

import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.util.TreePath;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Finds the method that a call really runs, where the JVM and the Java language disagree.
 *
 * <p>Suppose that a class inherits {@code depth()} from an interface, and that a superclass has a private or
 * package-private {@code depth()}, which it does not inherit. By the language, a call means the interface's method (JLS
 * 15.12). But the JVM searches the superclasses first, and does not ask what is inherited (JVMS 5.4.3.3). It runs the
 * superclass's method if the caller has access to it, and throws otherwise. The bundle does what the JVM does.
 */
final class MethodLinking {
    private MethodLinking() {}

    /** Returns what a name means when the program runs. Nearly always, that is what the compiler says. */
    static @Nullable Element targetOf(Program program, TreePath name) {
        Element element = program.trees.getElement(name);
        if (!(element instanceof ExecutableElement method)
                || Program.ownerOf(method).getKind() != ElementKind.INTERFACE
                || method.getModifiers().contains(Modifier.STATIC)
                || !(program.types.erasure(receiverOf(program, name, method)) instanceof DeclaredType receiver)) {
            return element;
        }
        Element caller = Program.topLevelOf(program.enclosingClasses(name).get(0));
        return program.hierarchy((TypeElement) receiver.asElement()).stream()
                .filter(owner -> owner.getKind().isClass())
                .flatMap(owner -> ElementFilter.methodsIn(owner.getEnclosedElements()).stream())
                .filter(other -> program.areAlikeInJvm(method, other))
                .findFirst()
                .filter(found -> !found.getModifiers().contains(Modifier.STATIC)
                        && (found.getModifiers().contains(Modifier.PRIVATE)
                                ? Program.topLevelOf(found).equals(caller)
                                : Program.isPackagePrivate(found) && program.inSamePackage(found, caller)))
                .orElse(method);
    }

    private static TypeMirror receiverOf(Program program, TreePath name, ExecutableElement method) {
        if (name.getLeaf() instanceof MemberSelectTree select) {
            return program.trees.getTypeMirror(new TreePath(name, select.getExpression()));
        }
        if (name.getLeaf() instanceof MemberReferenceTree reference) {
            return program.trees.getTypeMirror(new TreePath(name, reference.getQualifierExpression()));
        }
        TypeElement owner = (TypeElement) Program.ownerOf(method);
        return program.enclosingClasses(name).stream()
                .filter(type -> program.hierarchy(type).contains(owner))
                .findFirst()
                .orElse(owner)
                .asType();
    }
}
