package dev.hexpulse.bundler.internal.analysis;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Lists what a piece of code needs in order to compile and run. */
final class UsageScanner extends TreePathScanner<@Nullable Void, @Nullable Void> {
    /**
     * What the code needs.
     *
     * @param localClasses the local and anonymous classes that it declares
     * @param overridings abstract methods that one of its lambdas implements together
     */
    record Usage(List<Element> elements, List<TypeElement> localClasses, List<Overriding> overridings) {}

    private static final Set<Tree.Kind> MAY_BE_LAMBDA = Set.of(
            Tree.Kind.LAMBDA_EXPRESSION,
            Tree.Kind.MEMBER_REFERENCE,
            Tree.Kind.PARENTHESIZED,
            Tree.Kind.CONDITIONAL_EXPRESSION,
            Tree.Kind.SWITCH_EXPRESSION);

    private final Program program;
    private final ReflectionUse reflection;
    private final Usage usage = new Usage(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());

    private UsageScanner(Program program, ReflectionUse reflection) {
        this.program = program;
        this.reflection = reflection;
    }

    static Usage scan(Program program, TreePath code, ReflectionUse reflection) {
        UsageScanner scanner = new UsageScanner(program, reflection);
        scanner.scan(code, null);
        return scanner.usage;
    }

    private @Nullable Element useCurrent() {
        Element element = program.trees.getElement(getCurrentPath());
        use(element);
        use(MethodLinking.targetOf(program, getCurrentPath()));
        if (element instanceof ExecutableElement method
                && !program.isInSource(method)
                && program.sourceOf(getCurrentPath()).isUsers()) {
            reflection.inspect(getCurrentPath(), method);
        }
        return element;
    }

    private void use(@Nullable Element element) {
        if (element != null) {
            usage.elements().add(element);
        }
    }

    private List<ExecutableElement> abstractMethodsOf(TypeMirror type) {
        if (type instanceof IntersectionType all) {
            return all.getBounds().stream()
                    .flatMap(bound -> abstractMethodsOf(bound).stream())
                    .toList();
        }
        if (type instanceof DeclaredType declared
                && declared.asElement().getKind().isInterface()) {
            return program.hierarchy((TypeElement) declared.asElement()).stream()
                    .flatMap(owner -> ElementFilter.methodsIn(owner.getEnclosedElements()).stream())
                    .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT))
                    .toList();
        }
        return List.of();
    }

    private void useFunctionalInterface() {
        TypeMirror target = program.trees.getTypeMirror(getCurrentPath());
        List<ExecutableElement> methods = abstractMethodsOf(target);
        usage.elements().addAll(methods);
        if (target instanceof DeclaredType declared && !(target instanceof IntersectionType)) {
            use(declared.asElement());
            return;
        }
        for (ExecutableElement method : methods) {
            methods.stream()
                    .filter(other ->
                            !other.equals(method) && other.getSimpleName().equals(method.getSimpleName()))
                    .forEach(other -> usage.overridings().add(new Overriding(method, other)));
        }
    }

    /**
     * An interface that lost all abstract methods but one would accept a lambda, and make an overloaded call ambiguous.
     * So the interfaces that the other overloads take keep their abstract methods.
     */
    private void useOverloads(@Nullable Element called, List<? extends Tree> arguments) {
        if (called == null || arguments.stream().noneMatch(argument -> MAY_BE_LAMBDA.contains(argument.getKind()))) {
            return;
        }
        List<Element> candidates = new ArrayList<>(Program.ownerOf(called).getEnclosedElements());
        if (called.getKind() == ElementKind.METHOD) {
            // An overload can stand in a supertype or in a subtype.
            candidates.addAll(program.declarations.keySet());
        }
        for (Element candidate : candidates) {
            if (candidate instanceof ExecutableElement overload
                    && overload.getSimpleName().equals(called.getSimpleName())
                    && program.isUsers(overload)) {
                for (Element parameter : overload.getParameters()) {
                    TypeMirror type = parameter.asType();
                    usage.elements()
                            .addAll(abstractMethodsOf(
                                    type instanceof ArrayType array ? array.getComponentType() : type));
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
        Element element = useCurrent();
        if (element != null && program.end(getCurrentPath(), tree) >= 0) {
            use(Qualifiers.ofSimpleName(program, getCurrentPath(), element));
        }
        return null;
    }

    @Override
    public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void none) {
        useCurrent();
        return super.visitMemberSelect(tree, null);
    }

    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree tree, @Nullable Void none) {
        useOverloads(program.trees.getElement(getCurrentPath()), tree.getArguments());
        return super.visitMethodInvocation(tree, null);
    }

    @Override
    public @Nullable Void visitNewClass(NewClassTree tree, @Nullable Void none) {
        useOverloads(useCurrent(), tree.getArguments());
        return super.visitNewClass(tree, null);
    }

    @Override
    public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void none) {
        useCurrent();
        useFunctionalInterface();
        return super.visitMemberReference(tree, null);
    }

    @Override
    public @Nullable Void visitLambdaExpression(LambdaExpressionTree tree, @Nullable Void none) {
        useFunctionalInterface();
        return super.visitLambdaExpression(tree, null);
    }

    @Override
    public @Nullable Void visitClass(ClassTree tree, @Nullable Void none) {
        usage.localClasses().add((TypeElement) program.trees.getElement(getCurrentPath()));
        return super.visitClass(tree, null);
    }
}
