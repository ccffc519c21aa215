package dev.hexpulse.bundler.internal.analysis;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;

/**
 * Finds the types and members that the main method can reach, by class hierarchy analysis (Dean, Grove and Chambers,
 * 1995): a call reaches every method that overrides its target in a reachable class. The JDK may call any of its own
 * methods. Each declaration is scanned once.
 */
public final class Reachability {
    private final Program program;
    private final ReflectionUse reflection;
    private final Set<Element> reachable = new HashSet<>();
    private final Deque<Element> queue = new ArrayDeque<>();
    private final Set<Overriding> overridings = new LinkedHashSet<>();
    private final Map<Element, List<Element>> overriders = new HashMap<>();
    private final Set<Element> extended = new HashSet<>();

    /** Runs the whole analysis. */
    public Reachability(Program program, EntryPoint entry) {
        this.program = program;
        reflection = new ReflectionUse(program);
        add(entry.type());
        add(entry.method());
        while (!queue.isEmpty()) {
            while (!queue.isEmpty()) {
                follow(queue.remove());
            }
            program.declarations.keySet().forEach(this::addIfNeededWithoutUse);
        }
    }

    /** Tells whether the bundle has an element. A local class stays whole, and the JDK is always there. */
    public boolean contains(Element element) {
        return reachable.contains(element) || !program.declarations.containsKey(element);
    }

    /** Tells whether a type has a subtype in the bundle. */
    public boolean isExtended(Element type) {
        return extended.contains(type);
    }

    /** Returns which methods override which in the reachable classes. The methods may be unreachable. */
    public Set<Overriding> overridings() {
        return overridings;
    }

    /** Returns the reflection in the user's reachable code. */
    public ReflectionUse reflection() {
        return reflection;
    }

    private void add(Element element) {
        if (!(element instanceof PackageElement) && program.isInSource(element) && reachable.add(element)) {
            queue.add(element);
        }
    }

    private void follow(Element element) {
        add(Program.ownerOf(element));
        overriders.getOrDefault(element, List.of()).forEach(this::add);
        TreePath path = program.declarations.get(element);
        if (path != null && element instanceof TypeElement type) {
            followType(type, path);
        } else if (path != null) {
            scan(path);
            if (path.getLeaf() instanceof VariableTree) {
                addFieldsOfSameStatement(path);
            }
        }
    }

    private void addFieldsOfSameStatement(TreePath field) {
        for (Tree sibling : ((ClassTree) field.getParentPath().getLeaf()).getMembers()) {
            if (sibling instanceof VariableTree
                    && program.start(field, sibling) == program.start(field, field.getLeaf())) {
                add(program.trees.getElement(new TreePath(field.getParentPath(), sibling)));
            }
        }
    }

    private void followType(TypeElement type, TreePath path) {
        ClassTree tree = (ClassTree) path.getLeaf();
        Stream.of(
                        Stream.of(tree.getExtendsClause()),
                        tree.getTypeParameters().stream(),
                        tree.getImplementsClause().stream(),
                        tree.getPermitsClause().stream())
                .flatMap(parts -> parts)
                .filter(Objects::nonNull)
                .forEach(part -> scan(new TreePath(path, part)));
        type.getPermittedSubclasses().forEach(child -> add(((DeclaredType) child).asElement()));
        type.getRecordComponents().forEach(component -> add(component.getAccessor()));
        for (Tree member : tree.getMembers()) {
            TreePath inner = new TreePath(path, member);
            if (member instanceof BlockTree) {
                scan(inner);
            } else if (member instanceof VariableTree field
                    && staysWithItsType(type, field, (VariableElement) program.trees.getElement(inner))) {
                add(program.trees.getElement(inner));
            }
        }
        addOverridings(type);
    }

    /** The initializer of a user's field may have a side effect. None of the SDK's has. */
    private boolean staysWithItsType(TypeElement type, VariableTree tree, VariableElement field) {
        return field.getKind() == ElementKind.ENUM_CONSTANT
                || (type.getKind() == ElementKind.RECORD
                        && !field.getModifiers().contains(Modifier.STATIC))
                || (program.isUsers(type)
                        && field.getConstantValue() == null
                        && !(tree.getInitializer() instanceof LiteralTree)
                        && (tree.getInitializer() != null
                                || field.getModifiers().contains(Modifier.FINAL)));
    }

    private void scan(TreePath code) {
        UsageScanner.Usage usage = UsageScanner.scan(program, code, reflection);
        usage.elements().forEach(this::add);
        usage.localClasses().forEach(this::addOverridings);
        usage.overridings().forEach(this::addOverriding);
    }

    private void addOverridings(TypeElement type) {
        program.hierarchy(type).stream().skip(1).forEach(extended::add);
        for (Overriding pair : Overriding.in(program, type)) {
            addOverriding(pair);
            if (type.getNestingKind() == NestingKind.ANONYMOUS
                    && Program.ownerOf(pair.method()).equals(type)) {
                // An anonymous class with <> compiles only if each of its methods overrides another.
                add(pair.overridden());
            }
        }
    }

    private void addOverriding(Overriding pair) {
        if (overridings.add(pair)) {
            overriders
                    .computeIfAbsent(pair.overridden(), key -> new ArrayList<>())
                    .add(pair.method());
            if (contains(pair.overridden())) {
                add(pair.method());
            }
        }
    }

    private void addIfNeededWithoutUse(Element element) {
        if (reflection.has(ReflectionUse.Kind.MEMBERS) && program.isUsers(element)) {
            add(element);
        } else if (element instanceof TypeElement type && reachable.contains(type)) {
            // Without a constructor it would get the default one, which may call a constructor that does not exist.
            if (program.isUsers(type) || !type.getSuperclass().toString().matches("java.lang.(Object|Record)")) {
                addOneOf(ElementFilter.constructorsIn(type.getEnclosedElements()));
            }
            // An interface is initialized with its classes only if it has an instance method with a body (JLS 12.4.1).
            if (type.getKind().isInterface() && hasInitializer(type)) {
                addOneOf(ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                        .filter(method -> !method.getModifiers().contains(Modifier.STATIC)
                                && !method.getModifiers().contains(Modifier.ABSTRACT))
                        .toList());
            }
        }
    }

    private boolean hasInitializer(TypeElement type) {
        return program.isUsers(type)
                && ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
                        .anyMatch(field -> field.getConstantValue() == null);
    }

    private void addOneOf(List<ExecutableElement> members) {
        if (!members.isEmpty() && members.stream().noneMatch(reachable::contains)) {
            add(members.get(0));
        }
    }
}
