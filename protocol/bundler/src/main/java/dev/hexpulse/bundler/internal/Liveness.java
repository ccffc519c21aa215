package dev.hexpulse.bundler.internal;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Finds the types and members that the main method can come to use, itself or by way of the JDK. */
final class Liveness {
    private static final Pattern REFLECTION = Pattern.compile("java.lang.Class.(forName|isAnnotationPresent)"
            + "|java.lang.Class.get(Declared|Method|Field|Constructor|Annotation)\\w*"
            + "|java.lang.invoke.*|java.io.ObjectOutputStream.*");

    private final Program program;
    private final Set<Element> live = new HashSet<>();
    private final Deque<TreePath> unread = new ArrayDeque<>();

    /** For each method, those that run in its place in some live type. */
    private final Map<Element, List<Element>> overriders = new HashMap<>();

    /** The methods that others call by their name: the JDK, or the language. */
    final Set<String> fixedMethodNames = new HashSet<>(Set.of("main", "values", "valueOf", "iterator", "close"));

    /** The types that another extends. */
    final Set<Element> extended = new HashSet<>();

    /** Whether the user's code looks at itself, so that all of it must stay as it is. */
    boolean reflects;

    Liveness(Program program) {
        this.program = program;
        mark(program.mainClass);
        mark(program.main);
        do {
            while (!unread.isEmpty()) {
                new Reader().scan(unread.remove(), null);
            }
            program.declarations.keySet().forEach(this::markIfNeededToCompile);
        } while (!unread.isEmpty());
    }

    boolean isLive(Element element) {
        return live.contains(element);
    }

    private void markIfNeededToCompile(Element element) {
        if (reflects && program.isUsers(element)) {
            mark(element);
        } else if (element instanceof TypeElement type && isLive(type)) {
            // Without any, it would get one that calls a constructor of its parent which may not exist.
            List<ExecutableElement> constructors = ElementFilter.constructorsIn(type.getEnclosedElements());
            boolean needsOne =
                    program.isUsers(type) || !type.getSuperclass().toString().matches("java.lang.(Object|Record)");
            if (needsOne && !constructors.isEmpty() && constructors.stream().noneMatch(live::contains)) {
                mark(constructors.get(0));
            }
        }
    }

    private void mark(@Nullable Element element) {
        if (element == null || element instanceof PackageElement || !live.add(element)) {
            return;
        }
        overriders.getOrDefault(element, List.of()).forEach(this::mark);
        TreePath path = program.declarations.get(element);
        if (program.isInSource(element)) {
            mark(element.getEnclosingElement());
        }
        if (path != null && path.getLeaf() instanceof ClassTree tree) {
            markType((TypeElement) element, tree, path);
        } else if (path != null) {
            unread.add(path);
            // Fields that are declared in one statement stay or go together.
            for (Tree sibling : ((ClassTree) path.getParentPath().getLeaf()).getMembers()) {
                if (sibling instanceof VariableTree
                        && program.start(path, sibling) == program.start(path, path.getLeaf())) {
                    mark(program.trees.getElement(new TreePath(path.getParentPath(), sibling)));
                }
            }
        }
    }

    private void markType(TypeElement type, ClassTree tree, TreePath path) {
        Stream.of(
                        Stream.of(tree.getModifiers(), tree.getExtendsClause()),
                        tree.getTypeParameters().stream(),
                        tree.getImplementsClause().stream())
                .flatMap(parts -> parts)
                .filter(Objects::nonNull)
                .forEach(part -> unread.add(new TreePath(path, part)));
        type.getPermittedSubclasses().forEach(child -> mark(((DeclaredType) child).asElement()));
        for (Tree member : tree.getMembers()) {
            TreePath inner = new TreePath(path, member);
            if (member instanceof BlockTree) {
                unread.add(inner);
            } else if (member instanceof VariableTree field
                    && isKeptWithItsType(type, field, (VariableElement) program.trees.getElement(inner))) {
                mark(program.trees.getElement(inner));
            }
        }
        for (RecordComponentElement component : type.getRecordComponents()) {
            fixedMethodNames.add(component.getSimpleName().toString());
            mark(component.getAccessor());
        }
        linkOverrides(type);
    }

    /** Setting a field of the user's may do more than that. None of the SDK's does. */
    private boolean isKeptWithItsType(TypeElement type, VariableTree tree, VariableElement field) {
        return field.getKind() == ElementKind.ENUM_CONSTANT
                || (type.getKind() == ElementKind.RECORD
                        && !field.getModifiers().contains(Modifier.STATIC))
                || (program.isUsers(type)
                        && field.getConstantValue() == null
                        && !(tree.getInitializer() instanceof LiteralTree)
                        && (tree.getInitializer() != null
                                || field.getModifiers().contains(Modifier.FINAL)));
    }

    private void linkOverrides(TypeElement type) {
        Map<String, List<ExecutableElement>> byName = new HashMap<>();
        Set<TypeElement> lineage = Program.lineage(type);
        lineage.add(program.elements.getTypeElement("java.lang.Object"));
        for (TypeElement ancestor : lineage) {
            if (!ancestor.equals(type)) {
                extended.add(ancestor);
            }
            ElementFilter.methodsIn(ancestor.getEnclosedElements())
                    .forEach(method -> byName.computeIfAbsent(
                                    method.getSimpleName().toString(), name -> new ArrayList<>())
                            .add(method));
        }
        for (List<ExecutableElement> namesakes : byName.values()) {
            for (ExecutableElement method : namesakes) {
                for (ExecutableElement overridden : namesakes) {
                    if (program.isInSource(method)
                            && !method.equals(overridden)
                            && program.elements.overrides(method, overridden, type)) {
                        linkOverride(method, overridden);
                    }
                }
            }
        }
    }

    private void linkOverride(ExecutableElement method, ExecutableElement overridden) {
        overriders.computeIfAbsent(overridden, key -> new ArrayList<>()).add(method);
        if (!program.isInSource(overridden)) {
            fixedMethodNames.add(method.getSimpleName().toString());
        }
        if (!program.declarations.containsKey(method)) {
            // An anonymous class with <> may declare nothing but overrides.
            mark(overridden);
        }
        if (isLive(overridden) || !program.isInSource(overridden)) {
            mark(method);
        }
    }

    /** Tells whether an annotation can matter when the program runs. */
    boolean keeps(TreePath annotation) {
        return reflects
                && program.sourceOf(annotation).isUsers
                && !program.trees
                        .getTypeMirror(
                                new TreePath(annotation, ((AnnotationTree) annotation.getLeaf()).getAnnotationType()))
                        .toString()
                        .matches("org.jspecify.*|java.lang.\\w+");
    }

    /** Marks all that a piece of code names. */
    private final class Reader extends TreePathScanner<@Nullable Void, @Nullable Void> {
        private void markHere() {
            Element element = program.trees.getElement(getCurrentPath());
            mark(element);
            if (element instanceof ExecutableElement method
                    && !reflects
                    && program.sourceOf(getCurrentPath()).isUsers) {
                String name = method.getEnclosingElement() + "." + method.getSimpleName();
                reflects = REFLECTION.matcher(name).matches();
            }
        }

        private void markTarget(TypeMirror target) {
            if (target instanceof IntersectionType all) {
                all.getBounds().forEach(this::markTarget);
            } else if (target instanceof DeclaredType declared) {
                mark(declared.asElement());
                for (ExecutableElement method :
                        ElementFilter.methodsIn(program.elements.getAllMembers((TypeElement) declared.asElement()))) {
                    if (method.getModifiers().contains(Modifier.ABSTRACT)) {
                        mark(method);
                    }
                }
            }
        }

        @Override
        public @Nullable Void visitAnnotation(AnnotationTree tree, @Nullable Void none) {
            return null;
        }

        @Override
        public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void none) {
            markHere();
            return null;
        }

        @Override
        public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void none) {
            markHere();
            return super.visitMemberSelect(tree, null);
        }

        @Override
        public @Nullable Void visitNewClass(NewClassTree tree, @Nullable Void none) {
            markHere();
            return super.visitNewClass(tree, null);
        }

        @Override
        public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void none) {
            markHere();
            markTarget(program.trees.getTypeMirror(getCurrentPath()));
            return super.visitMemberReference(tree, null);
        }

        @Override
        public @Nullable Void visitLambdaExpression(LambdaExpressionTree tree, @Nullable Void none) {
            markTarget(program.trees.getTypeMirror(getCurrentPath()));
            return super.visitLambdaExpression(tree, null);
        }

        /** A local or anonymous class stays whole. */
        @Override
        public @Nullable Void visitClass(ClassTree tree, @Nullable Void none) {
            TypeElement type = (TypeElement) program.trees.getElement(getCurrentPath());
            type.getRecordComponents()
                    .forEach(component ->
                            fixedMethodNames.add(component.getSimpleName().toString()));
            linkOverrides(type);
            return super.visitClass(tree, null);
        }
    }
}
