package dev.hexpulse.bundler.internal.analysis;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.hexpulse.bundler.internal.source.Source;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Finds the type to write before a member's name, where the name alone would not find that member in the bundle. */
final class Qualifiers {
    private Qualifiers() {}

    /**
     * Takes a simple name. It needs a qualifier if it was imported, since the bundle has none of the sources' imports,
     * or if it is a type that the bundle would hide.
     */
    static @Nullable TypeElement ofSimpleName(Program program, TreePath name, Element element) {
        if (!(element.getEnclosingElement() instanceof TypeElement owner)
                || element instanceof TypeParameterElement
                || !(element instanceof TypeElement || element.getModifiers().contains(Modifier.STATIC))
                || isEnumCaseLabel(program, name, element)
                || followsQualifiedNew(program, name)) {
            return null;
        }
        boolean isInherited = !(owner.getKind().isInterface() && element instanceof ExecutableElement);
        for (TypeElement enclosing : program.enclosingClasses(name)) {
            if (!enclosing.equals(owner) && isHiddenInBundle(program, enclosing, element)) {
                return owner;
            }
            if (enclosing.equals(owner)
                    || (isInherited && program.hierarchy(enclosing).contains(owner))) {
                return null;
            }
        }
        return isAccessibleEverywhere(program, owner) ? owner : importingType(program, name, element, owner);
    }

    /**
     * Takes a name such as {@code Child.Node}. Returns the type to write in place of {@code Child}, if it must change.
     */
    static @Nullable TypeElement ofSelectedName(Program program, TreePath name, Element element) {
        Tree selected = ((MemberSelectTree) name.getLeaf()).getExpression();
        return element.getEnclosingElement() instanceof TypeElement owner
                        && program.trees.getElement(new TreePath(name, selected)) instanceof TypeElement type
                        && !type.equals(owner)
                        && isHiddenInBundle(program, type, element)
                ? owner
                : null;
    }

    /** Tells whether, in the bundle, a class inherits a second member type with the name of {@code element}. */
    private static boolean isHiddenInBundle(Program program, TypeElement type, Element element) {
        return element instanceof TypeElement
                && program.hierarchy(type).stream()
                        .flatMap(parent -> ElementFilter.typesIn(parent.getEnclosedElements()).stream())
                        .anyMatch(other -> other.getSimpleName().equals(element.getSimpleName())
                                && !other.equals(element)
                                && program.inheritsOnlyInBundle(type, other));
    }

    /** In a switch over an enum, a label is looked up in that enum. Before Java 21 it must not be qualified. */
    private static boolean isEnumCaseLabel(Program program, TreePath name, Element element) {
        TreePath label = name.getParentPath().getLeaf().getKind().name().equals("CONSTANT_CASE_LABEL")
                ? name.getParentPath()
                : name;
        if (element.getKind() != ElementKind.ENUM_CONSTANT
                || !(label.getParentPath().getLeaf() instanceof CaseTree rule)
                || name.getLeaf().equals(rule.getBody())) {
            return false;
        }
        TreePath around = label.getParentPath().getParentPath();
        Tree selector = around.getLeaf() instanceof SwitchTree statement
                ? statement.getExpression()
                : ((SwitchExpressionTree) around.getLeaf()).getExpression();
        return program.types.isSubtype(program.trees.getTypeMirror(new TreePath(around, selector)), element.asType());
    }

    /** In {@code outer.new Inner()}, the name is looked up in the type of {@code outer}. */
    private static boolean followsQualifiedNew(Program program, TreePath name) {
        Source source = program.sourceOf(name);
        int token = source.tokenAt(program.start(name, name.getLeaf()));
        return source.word(token - 1).equals("new") && source.word(token - 2).equals(".");
    }

    private static boolean isAccessibleEverywhere(Program program, Element type) {
        boolean isAccessible = program.isInSource(type)
                ? !type.getModifiers().contains(Modifier.PRIVATE)
                : type.getModifiers().contains(Modifier.PUBLIC);
        return isAccessible
                && (!(type.getEnclosingElement() instanceof TypeElement outer)
                        || isAccessibleEverywhere(program, outer));
    }

    /** Returns the subclass of {@code owner} through which a static import brings in a member. */
    private static TypeElement importingType(Program program, TreePath name, Element element, TypeElement owner) {
        TreePath file = new TreePath(name.getCompilationUnit());
        for (ImportTree statement : name.getCompilationUnit().getImports()) {
            if (statement.getQualifiedIdentifier() instanceof MemberSelectTree imported
                    && (imported.getIdentifier().contentEquals("*")
                            || imported.getIdentifier().equals(element.getSimpleName()))
                    && program.trees.getElement(new TreePath(file, imported.getExpression()))
                            instanceof TypeElement type
                    && program.hierarchy(type).contains(owner)) {
                return type;
            }
        }
        return owner;
    }
}
