package dev.hexpulse.bundler.internal.analysis;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.hexpulse.bundler.internal.source.Source;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Finds, in each top-level type, the tokens that stay and the element that each name stands for. */
public final class ReferenceScanner extends TreePathScanner<@Nullable Void, @Nullable Void> {
    private final Program program;
    private final Predicate<Element> isReachable;
    private final boolean keepsAnnotations;
    private final Source source;
    private final TopLevelType result;
    private Tree member;

    private ReferenceScanner(Program program, Predicate<Element> isReachable, boolean keepsAnnotations, TreePath path) {
        this.program = program;
        this.isReachable = isReachable;
        source = program.sourceOf(path);
        this.keepsAnnotations = keepsAnnotations && source.isUsers();
        member = path.getLeaf();
        BitSet tokens = new BitSet();
        tokens.set(source.tokenAt(program.start(path, member)), source.tokenAt(program.end(path, member)));
        result = new TopLevelType(
                (TypeElement) program.trees.getElement(path),
                source,
                tokens,
                new ArrayList<>(),
                new HashMap<>(),
                new ArrayList<>(),
                new ArrayList<>());
    }

    /**
     * Scans the reachable top-level types, in the order of their files.
     *
     * @param keepsAnnotations whether the user's annotations stay, because reflection may read them
     */
    public static List<TopLevelType> scan(Program program, Predicate<Element> isReachable, boolean keepsAnnotations) {
        List<TopLevelType> types = new ArrayList<>();
        program.declarations.forEach((element, path) -> {
            if (element.getEnclosingElement() instanceof PackageElement && isReachable.test(element)) {
                ReferenceScanner scanner = new ReferenceScanner(program, isReachable, keepsAnnotations, path);
                scanner.scan(path, null);
                types.add(scanner.result);
            }
        });
        return types;
    }

    private int firstOf(Tree tree) {
        return source.tokenAt(program.start(getCurrentPath(), tree));
    }

    private int endOf(Tree tree) {
        return source.tokenAt(program.end(getCurrentPath(), tree));
    }

    /** Returns false for a tree that the compiler has added, such as a default constructor. */
    private boolean isWritten(Tree tree) {
        return program.start(getCurrentPath(), tree) >= 0 && program.end(getCurrentPath(), tree) >= 0;
    }

    private void remove(int first, int end) {
        result.tokens().clear(first, Math.max(first, end));
    }

    private Element current() {
        return program.trees.getElement(getCurrentPath());
    }

    private @Nullable Element target() {
        return MethodLinking.targetOf(program, getCurrentPath());
    }

    private boolean spells(int token, Element element) {
        return element.getKind() == ElementKind.CONSTRUCTOR
                ? source.word(token).matches("new|this|super")
                : element.getSimpleName().contentEquals(source.word(token));
    }

    private void use(int token, @Nullable Element element, @Nullable TypeElement qualifier) {
        if (element != null && !(element instanceof PackageElement) && spells(token, element)) {
            result.references().add(new Reference(token, element, false, qualifier, member));
        }
    }

    private void declare(int token) {
        result.references().add(new Reference(token, current(), true, null, member));
    }

    /** Removes a declaration that is unreachable, and then returns false. */
    private boolean enter(Tree tree, ModifiersTree modifiers) {
        if (!isReachable.test(current())) {
            if (isWritten(tree)) {
                remove(firstOf(tree), endOf(tree));
            }
            return false;
        }
        if (program.declarations.containsKey(current())) {
            member = tree;
        }
        for (int token = firstOf(modifiers); isWritten(modifiers) && token < endOf(modifiers); token++) {
            result.modifiers().put(token, current());
        }
        return true;
    }

    /** Trees have no position for the name that they declare, so it is searched after the modifiers. */
    private void declareFirst(Tree tree, ModifiersTree modifiers, Element named, String nextToken) {
        for (int token = isWritten(modifiers) ? endOf(modifiers) : firstOf(tree);
                isWritten(tree) && token + 1 < endOf(tree);
                token++) {
            if (spells(token, named) && source.word(token + 1).matches(nextToken)) {
                declare(token);
                return;
            }
        }
    }

    @Override
    public @Nullable Void visitClass(ClassTree tree, @Nullable Void none) {
        if (!enter(tree, tree.getModifiers())) {
            return null;
        }
        result.classes().add((TypeElement) current());
        declareFirst(tree, tree.getModifiers(), current(), ".*");
        return super.visitClass(tree, null);
    }

    @Override
    public @Nullable Void visitTypeParameter(TypeParameterTree tree, @Nullable Void none) {
        if (isWritten(tree) && current() != null && spells(firstOf(tree), current())) {
            declare(firstOf(tree));
        }
        return super.visitTypeParameter(tree, null);
    }

    @Override
    public @Nullable Void visitMethod(MethodTree tree, @Nullable Void none) {
        useImplicitSuperCall(tree);
        if (!isWritten(tree) || !enter(tree, tree.getModifiers())) {
            return null;
        }
        Element named = current().getKind() == ElementKind.CONSTRUCTOR ? Program.ownerOf(current()) : current();
        declareFirst(tree, tree.getModifiers(), named, "[({]");
        return super.visitMethod(tree, null);
    }

    /** The call has no token. A brace stands for it: the constructor's first, or else the last of its class. */
    private void useImplicitSuperCall(MethodTree tree) {
        if (current().getKind() == ElementKind.CONSTRUCTOR
                && isReachable.test(current())
                && !Program.ownerOf(current()).getSimpleName().isEmpty()
                && !tree.getBody().getStatements().isEmpty()
                && tree.getBody().getStatements().get(0) instanceof ExpressionStatementTree call
                && !isWritten(call)) {
            int brace = isWritten(tree)
                    ? firstOf(tree.getBody())
                    : endOf(getCurrentPath().getParentPath().getLeaf()) - 1;
            Element called = program.trees.getElement(new TreePath(getCurrentPath(), call.getExpression()));
            result.references().add(new Reference(brace, called, false, null, member));
        }
    }

    @Override
    public @Nullable Void visitVariable(VariableTree tree, @Nullable Void none) {
        if (current() == null || !enter(tree, tree.getModifiers())) {
            return null;
        }
        if (current().getKind() != ElementKind.ENUM_CONSTANT && isWritten(tree)) {
            boolean hasValue = tree.getInitializer() != null && isWritten(tree.getInitializer());
            int token = (hasValue ? firstOf(tree.getInitializer()) : endOf(tree)) - 1;
            while (token >= firstOf(tree) && !spells(token, current())) {
                token--;
            }
            if (token >= firstOf(tree)) {
                declare(token);
            }
        }
        return super.visitVariable(tree, null);
    }

    @Override
    public @Nullable Void visitAnnotation(AnnotationTree tree, @Nullable Void none) {
        Element type = program.trees.getElement(new TreePath(getCurrentPath(), tree.getAnnotationType()));
        if (keepsAnnotations && type != null && !type.toString().matches("java.lang.\\w+")) {
            return super.visitAnnotation(tree, null);
        }
        if (isWritten(tree)) {
            remove(firstOf(tree), endOf(tree));
        }
        return null;
    }

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void none) {
        Element element = target();
        if (element != null && isWritten(tree)) {
            use(firstOf(tree), element, Qualifiers.ofSimpleName(program, getCurrentPath(), element));
        }
        return null;
    }

    @Override
    public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void none) {
        Element element = target();
        if (!isWritten(tree)) {
            // The compiler adds a qualifier to the name in outer.new Inner() {}, and keeps the written parts.
            return super.visitMemberSelect(tree, null);
        }
        TypeElement qualifier = element == null ? null : Qualifiers.ofSelectedName(program, getCurrentPath(), element);
        use(endOf(tree) - 1, element, qualifier);
        if (qualifier != null
                || (element instanceof TypeElement type && type.getNestingKind() == NestingKind.TOP_LEVEL)) {
            remove(firstOf(tree), endOf(tree) - 1);
            return null;
        }
        return super.visitMemberSelect(tree, null);
    }

    @Override
    public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void none) {
        use(endOf(tree) - 1, target(), null);
        return super.visitMemberReference(tree, null);
    }

    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree tree, @Nullable Void none) {
        if (isWritten(tree)) {
            addConstructorCall(current(), tree.getMethodSelect(), tree.getArguments());
        }
        return super.visitMethodInvocation(tree, null);
    }

    @Override
    public @Nullable Void visitNewClass(NewClassTree tree, @Nullable Void none) {
        if (isWritten(tree)) {
            Element constructor = tree.getClassBody() == null ? current() : superConstructorOf(tree.getClassBody());
            use(firstOf(tree), constructor, null);
            addConstructorCall(constructor, tree.getIdentifier(), tree.getArguments());
        }
        return super.visitNewClass(tree, null);
    }

    /** Returns what the generated constructor of an anonymous class calls. */
    private @Nullable Element superConstructorOf(ClassTree anonymous) {
        for (Tree generated : anonymous.getMembers()) {
            if (generated instanceof MethodTree method
                    && method.getName().contentEquals("<init>")
                    && method.getBody().getStatements().get(0) instanceof ExpressionStatementTree call) {
                return program.trees.getElement(new TreePath(getCurrentPath(), call.getExpression()));
            }
        }
        return null;
    }

    private void addConstructorCall(@Nullable Element called, Tree name, List<? extends Tree> arguments) {
        if (called != null && called.getKind() == ElementKind.CONSTRUCTOR) {
            result.constructorCalls()
                    .add(new TopLevelType.ConstructorCall(
                            (ExecutableElement) called,
                            endOf(name),
                            arguments.stream()
                                    .map(argument -> new TreePath(getCurrentPath(), argument))
                                    .toList()));
        }
    }
}
