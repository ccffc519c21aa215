package dev.hexpulse.bundler.internal;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import org.jspecify.annotations.Nullable;

/** Finds, in one top-level type, the tokens that go and the tokens that name something. */
final class Mentions extends TreePathScanner<@Nullable Void, @Nullable Void> {
    /**
     * A token that names something.
     *
     * @param needsOwner whether it is found only through an import or its package
     * @param member in which a local variable lives
     */
    record Mention(int token, Element element, boolean needsOwner, Tree member) {}

    final TypeElement type;
    final Source source;
    final int first;
    final int end;
    final List<Mention> found = new ArrayList<>();
    final BitSet dropped = new BitSet();

    private final Program program;
    private final Liveness live;
    private final Modifiers modifiers;
    private Tree member;

    Mentions(Program program, Liveness live, Modifiers modifiers, TreePath path) {
        this.program = program;
        this.live = live;
        this.modifiers = modifiers;
        member = path.getLeaf();
        type = (TypeElement) program.trees.getElement(path);
        source = program.sourceOf(path);
        first = source.tokenAt(program.start(path, member));
        end = source.tokenAt(program.end(path, member));
        scan(path, null);
    }

    private int firstOf(Tree tree) {
        return source.tokenAt(program.start(getCurrentPath(), tree));
    }

    private int endOf(Tree tree) {
        return source.tokenAt(program.end(getCurrentPath(), tree));
    }

    private boolean isWritten(Tree tree) {
        return program.start(getCurrentPath(), tree) >= 0 && program.end(getCurrentPath(), tree) >= 0;
    }

    private void drop(Tree tree) {
        if (isWritten(tree)) {
            dropped.set(firstOf(tree), Math.max(firstOf(tree), endOf(tree)));
        }
    }

    private boolean spells(int token, Element element) {
        return token >= first
                && token < end
                && element.getSimpleName()
                        .contentEquals(source.tokens().get(token).text());
    }

    private void mention(int token, @Nullable Element element, boolean needsOwner) {
        if (element != null && !(element instanceof PackageElement) && spells(token, element)) {
            found.add(new Mention(token, element, needsOwner, member));
        }
    }

    private Element here() {
        return program.trees.getElement(getCurrentPath());
    }

    /** Drops a declaration that nothing uses, or the modifiers that it can do without. */
    private boolean enter(Tree tree, ModifiersTree written) {
        Element element = here();
        if (program.declarations.containsKey(element)) {
            member = tree;
            if (!live.isLive(element)) {
                drop(tree);
                return false;
            }
        }
        for (int token = firstOf(written); isWritten(written) && token < endOf(written); token++) {
            if (modifiers.canDrop(source.tokens().get(token).text(), element)) {
                dropped.set(token);
            }
        }
        return true;
    }

    private void mentionDeclared(Tree tree, ModifiersTree written, Element named, String follower) {
        for (int token = isWritten(written) ? endOf(written) : firstOf(tree);
                isWritten(tree) && token + 1 < endOf(tree);
                token++) {
            if (spells(token, named) && source.tokens().get(token + 1).text().matches(follower)) {
                mention(token, named, false);
                return;
            }
        }
    }

    @Override
    public @Nullable Void visitClass(ClassTree tree, @Nullable Void none) {
        if (!enter(tree, tree.getModifiers())) {
            return null;
        }
        mentionDeclared(tree, tree.getModifiers(), here(), ".*");
        return super.visitClass(tree, null);
    }

    @Override
    public @Nullable Void visitMethod(MethodTree tree, @Nullable Void none) {
        if (!isWritten(tree) || !enter(tree, tree.getModifiers())) {
            return null;
        }
        mentionDeclared(
                tree,
                tree.getModifiers(),
                here().getKind() == ElementKind.CONSTRUCTOR ? Program.ownerOf(here()) : here(),
                "[({]");
        return super.visitMethod(tree, null);
    }

    @Override
    public @Nullable Void visitVariable(VariableTree tree, @Nullable Void none) {
        if (here() == null || !enter(tree, tree.getModifiers())) {
            return null;
        }
        boolean hasValue = tree.getInitializer() != null
                && isWritten(tree.getInitializer())
                && here().getKind() != ElementKind.ENUM_CONSTANT;
        int token = (hasValue ? firstOf(tree.getInitializer()) : endOf(tree)) - 1;
        while (token >= first && !spells(token, here())) {
            token--;
        }
        if (here().getKind() != ElementKind.ENUM_CONSTANT) {
            mention(token, here(), false);
        }
        return super.visitVariable(tree, null);
    }

    @Override
    public @Nullable Void visitAnnotation(AnnotationTree tree, @Nullable Void none) {
        if (live.keeps(getCurrentPath())) {
            return super.visitAnnotation(tree, null);
        }
        drop(tree);
        return null;
    }

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void none) {
        Element element = here();
        if (element != null && isWritten(tree)) {
            Tree parent = getCurrentPath().getParentPath().getLeaf();
            boolean isCase = element.getKind() == ElementKind.ENUM_CONSTANT
                    && parent.getKind().name().matches("CASE|CONSTANT_CASE_LABEL")
                    && !isBodyOf(parent, tree);
            boolean isInner = parent instanceof NewClassTree creation
                    && creation.getEnclosingExpression() != null
                    && creation.getIdentifier().equals(tree);
            mention(firstOf(tree), element, !isCase && !isInner && !isInScope(element));
        }
        return null;
    }

    private static boolean isBodyOf(Tree parent, Tree tree) {
        return parent instanceof CaseTree rule && tree.equals(rule.getBody());
    }

    /** Tells whether the code around declares or inherits something, so that no import was needed for it. */
    private boolean isInScope(Element element) {
        if (!(element.getEnclosingElement() instanceof TypeElement owner) || element instanceof TypeParameterElement) {
            return !(element.getEnclosingElement() instanceof PackageElement);
        }
        if (!(element instanceof TypeElement) && !element.getModifiers().contains(Modifier.STATIC)) {
            return true;
        }
        for (TreePath inner = getCurrentPath(); inner.getParentPath() != null; inner = inner.getParentPath()) {
            if (inner.getParentPath().getLeaf() instanceof ClassTree around
                    && around.getMembers().contains(inner.getLeaf())) {
                TypeElement enclosing = (TypeElement) program.trees.getElement(inner.getParentPath());
                boolean isInherited = !(owner.getKind().isInterface() && element instanceof ExecutableElement);
                if (enclosing.equals(owner)
                        || (isInherited && Program.lineage(enclosing).contains(owner))) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void none) {
        Element element = here();
        if (!isWritten(tree)) {
            return null;
        }
        if (element instanceof TypeElement named && named.getNestingKind() == NestingKind.TOP_LEVEL) {
            dropped.set(firstOf(tree), Math.max(firstOf(tree), endOf(tree) - 1));
            mention(endOf(tree) - 1, element, true);
            return null;
        }
        mention(endOf(tree) - 1, element, false);
        return super.visitMemberSelect(tree, null);
    }

    @Override
    public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void none) {
        mention(endOf(tree) - 1, here(), false);
        return super.visitMemberReference(tree, null);
    }
}
