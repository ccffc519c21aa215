package dev.hexpulse.bundler.internal.analysis;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.hexpulse.bundler.internal.source.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Sources in which the compiler has resolved every name. */
public final class Program {
    public final Trees trees;
    public final Elements elements;
    public final Types types;

    /** The types and their members, in the order of their files. Local and anonymous classes are not among them. */
    public final Map<Element, TreePath> declarations = new LinkedHashMap<>();

    private final Javac javac;
    private final Map<TypeElement, Set<TypeElement>> hierarchies = new HashMap<>();

    /** Takes a run of the compiler that found no error. */
    public Program(Javac javac) {
        this.javac = javac;
        trees = Trees.instance(javac.task);
        elements = javac.task.getElements();
        types = javac.task.getTypes();
        for (CompilationUnitTree unit : javac.units) {
            unit.getTypeDecls().forEach(type -> declare(new TreePath(new TreePath(unit), type)));
        }
    }

    private void declare(TreePath path) {
        Tree tree = path.getLeaf();
        if (tree instanceof ClassTree || tree instanceof MethodTree || tree instanceof VariableTree) {
            declarations.put(trees.getElement(path), path);
        }
        if (tree instanceof ClassTree type) {
            type.getMembers().forEach(member -> declare(new TreePath(path, member)));
        }
    }

    /** Returns the file in which a tree stands. */
    public Source sourceOf(TreePath path) {
        return javac.sourceOf(path.getCompilationUnit());
    }

    /** Returns the position of a tree's first character. {@code inFile} is any path in the same file. */
    public long start(TreePath inFile, Tree tree) {
        return trees.getSourcePositions().getStartPosition(inFile.getCompilationUnit(), tree);
    }

    /** Returns the position after a tree's last character, or a negative number if the compiler added the tree. */
    public long end(TreePath inFile, Tree tree) {
        return trees.getSourcePositions().getEndPosition(inFile.getCompilationUnit(), tree);
    }

    /** Returns the classes in whose bodies a tree stands, the innermost first. A class's header is not in its body. */
    List<TypeElement> enclosingClasses(TreePath tree) {
        List<TypeElement> classes = new ArrayList<>();
        for (TreePath inner = tree; inner.getParentPath() != null; inner = inner.getParentPath()) {
            if (inner.getParentPath().getLeaf() instanceof ClassTree around
                    && around.getMembers().contains(inner.getLeaf())) {
                classes.add((TypeElement) trees.getElement(inner.getParentPath()));
            }
        }
        return classes;
    }

    /** Returns the element that declares another, or the element itself if there is none. */
    public static Element ownerOf(Element element) {
        return Objects.requireNonNullElse(element.getEnclosingElement(), element);
    }

    /** Returns the top-level type in which an element is declared, or the element itself if it is one. */
    public static Element topLevelOf(Element element) {
        Element outer = element.getEnclosingElement();
        return outer == null || outer instanceof PackageElement ? element : topLevelOf(outer);
    }

    /** Tells whether an element has none of the three access modifiers, written or implied. */
    public static boolean isPackagePrivate(Element element) {
        Set<Modifier> modifiers = element.getModifiers();
        return !modifiers.contains(Modifier.PUBLIC)
                && !modifiers.contains(Modifier.PROTECTED)
                && !modifiers.contains(Modifier.PRIVATE);
    }

    /** Compares the packages that two elements have in the sources. */
    public boolean inSamePackage(Element one, Element other) {
        return elements.getPackageOf(one).equals(elements.getPackageOf(other));
    }

    /** Returns true for the user's and the SDK's elements, and false for the JDK's. */
    public boolean isInSource(Element element) {
        return declarations.containsKey(topLevelOf(element));
    }

    /** Returns true for the user's elements, and false for the SDK's and the JDK's. */
    public boolean isUsers(Element element) {
        TreePath path = declarations.get(topLevelOf(element));
        return path != null && sourceOf(path).isUsers();
    }

    /** Returns a type and all its supertypes, {@code Object} included. */
    public Set<TypeElement> hierarchy(TypeElement type) {
        Set<TypeElement> all = hierarchies.get(type);
        if (all == null) {
            all = new LinkedHashSet<>(List.of(type));
            List<TypeMirror> parents = new ArrayList<>(type.getInterfaces());
            parents.add(0, type.getSuperclass());
            for (TypeMirror parent : parents) {
                if (parent instanceof DeclaredType declared) {
                    all.addAll(hierarchy((TypeElement) declared.asElement()));
                }
            }
            all.add(elements.getTypeElement("java.lang.Object"));
            hierarchies.put(type, all);
        }
        return all;
    }

    /**
     * Tells whether a type may inherit a member of a supertype in the bundle, but does not in the sources. Either a
     * package boundary keeps the member from it, or a declaration that hides the member and is not inherited itself.
     */
    public boolean inheritsOnlyInBundle(TypeElement type, Element member) {
        if (isInSource(member) && isBehindPackageBoundary(type, member)) {
            return true;
        }
        return !(member instanceof ExecutableElement)
                && typesBelow(type, member)
                        .filter(between -> !between.equals(type) && isInSource(between))
                        .<Element>flatMap(between -> between.getEnclosedElements().stream())
                        .anyMatch(hiding -> hiding.getSimpleName().equals(member.getSimpleName())
                                && !(hiding instanceof ExecutableElement)
                                && (hiding.getModifiers().contains(Modifier.PRIVATE)
                                        || isBehindPackageBoundary(type, hiding)));
    }

    /** Tells whether two methods have the same name, and the same parameter and return types after erasure. */
    boolean areAlikeInJvm(ExecutableElement one, ExecutableElement other) {
        return one.getSimpleName().equals(other.getSimpleName())
                && types.isSameType(types.erasure(one.asType()), types.erasure(other.asType()));
    }

    boolean isBehindPackageBoundary(TypeElement type, Element member) {
        return isPackagePrivate(member)
                && typesBelow(type, member).anyMatch(between -> !inSamePackage(between, member));
    }

    /** Returns the types in a type's hierarchy that extend the owner of a member. */
    private Stream<TypeElement> typesBelow(TypeElement type, Element member) {
        Element owner = ownerOf(member);
        return hierarchy(type).stream()
                .filter(between -> !between.equals(owner) && hierarchy(between).contains(owner));
    }
}
