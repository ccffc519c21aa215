package dev.hexpulse.bundler.internal;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Sources in which the compiler has resolved every name. */
final class Program {
    final Trees trees;
    final Elements elements;
    final List<CompilationUnitTree> units = new ArrayList<>();

    /** The types, and the members of those that are not local, in the order of their files. */
    final Map<Element, TreePath> declarations = new LinkedHashMap<>();

    final TypeElement mainClass;
    final ExecutableElement main;

    private final Map<URI, Source> sources = new HashMap<>();

    private Program(List<Source> files, String mainName) throws IOException {
        Javac javac = new Javac(files);
        files.forEach(file -> sources.put(file.toUri(), file));
        javac.task.parse().forEach(units::add);
        javac.requireNoError("the bot does not compile");
        javac.task.analyze();
        javac.requireNoError("the bot does not compile");
        trees = Trees.instance(javac.task);
        elements = javac.task.getElements();
        for (CompilationUnitTree unit : units) {
            unit.getTypeDecls().forEach(type -> declare(new TreePath(new TreePath(unit), type)));
        }
        mainClass = elements.getTypeElement(mainName);
        main = ElementFilter.methodsIn(elements.getAllMembers(mainClass)).stream()
                .filter(method -> method.getSimpleName().contentEquals("main")
                        && method.getModifiers().contains(Modifier.STATIC)
                        && method.getParameters().size() == 1
                        && method.getParameters().get(0).asType().toString().matches("java.lang.String(\\[]|\\.{3})"))
                .findFirst()
                .orElseThrow(() -> new IOException(mainName + " has no method static void main(String[])"));
    }

    static Program of(Sources sources, String main) throws IOException {
        String name = sources.qualify(main);
        return new Program(sources.namedFrom(name), name);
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

    Source sourceOf(TreePath path) {
        return Objects.requireNonNull(
                sources.get(path.getCompilationUnit().getSourceFile().toUri()));
    }

    long start(TreePath around, Tree tree) {
        return trees.getSourcePositions().getStartPosition(around.getCompilationUnit(), tree);
    }

    /** Is negative for a tree that the compiler has added. */
    long end(TreePath around, Tree tree) {
        return trees.getSourcePositions().getEndPosition(around.getCompilationUnit(), tree);
    }

    /** Returns what declares an element, or the element itself if nothing does. */
    static Element ownerOf(Element element) {
        return Objects.requireNonNullElse(element.getEnclosingElement(), element);
    }

    static Element topLevelOf(Element element) {
        Element outer = element.getEnclosingElement();
        return outer == null || outer instanceof PackageElement ? element : topLevelOf(outer);
    }

    /** Tells the user's and the SDK's from the JDK's. */
    boolean isInSource(Element element) {
        return declarations.containsKey(topLevelOf(element));
    }

    boolean isUsers(Element element) {
        TreePath path = declarations.get(topLevelOf(element));
        return path != null && sourceOf(path).isUsers;
    }

    /** Returns a type, and all that it extends or implements. */
    static Set<TypeElement> lineage(TypeElement type) {
        Set<TypeElement> all = new LinkedHashSet<>(List.of(type));
        List<TypeMirror> parents = new ArrayList<>(type.getInterfaces());
        parents.add(type.getSuperclass());
        for (TypeMirror parent : parents) {
            if (parent instanceof DeclaredType declared) {
                all.addAll(lineage((TypeElement) declared.asElement()));
            }
        }
        return all;
    }
}
