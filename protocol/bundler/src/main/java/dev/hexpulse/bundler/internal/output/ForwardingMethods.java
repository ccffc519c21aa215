package dev.hexpulse.bundler.internal.output;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.hexpulse.bundler.internal.analysis.Program;
import dev.hexpulse.bundler.internal.analysis.ReachableCode;
import dev.hexpulse.bundler.internal.analysis.Reference;
import dev.hexpulse.bundler.internal.analysis.TopLevelType;
import dev.hexpulse.bundler.internal.naming.SimpleNames;
import dev.hexpulse.bundler.internal.source.Source;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;

/** Writes {@code int get_() { return get(); }} after a {@code get()} whose overridden method is now {@code get_()}. */
final class ForwardingMethods {
    private ForwardingMethods() {}

    /** Takes a printer that already has the new names. */
    static void add(ReachableCode code, SimpleNames names, TopLevelType type, TokenPrinter printer) {
        for (Reference reference : type.references()) {
            if (reference.isDeclaration()) {
                code.forwarded().stream()
                        .filter(pair -> pair.method().equals(reference.element()))
                        .map(pair -> names.of(pair.overridden()))
                        .distinct()
                        .forEach(name -> addOne(code.program(), type, reference, name, printer));
            }
        }
    }

    private static void addOne(
            Program program, TopLevelType type, Reference declaration, String name, TokenPrinter printer) {
        ExecutableElement method = (ExecutableElement) declaration.element();
        TreePath path = program.trees.getPath(method);
        MethodTree tree = (MethodTree) path.getLeaf();
        Source source = type.source();
        int last = source.tokenAt(program.end(path, tree)) - 1;
        int first = tree.getTypeParameters().isEmpty()
                ? source.tokenAt(program.start(path, tree.getReturnType()))
                : source.tokenAt(program.start(path, tree.getTypeParameters().get(0))) - 1;
        Tree body = tree.getBody();
        TokenPrinter header = printer.copy(first, body == null ? last : source.tokenAt(program.start(path, body)));
        header.replace(declaration.token(), name);
        StringBuilder text = new StringBuilder(" ");
        header.print(text, first, true);
        String arguments = type.references().stream()
                .filter(other -> other.isDeclaration() && method.getParameters().contains(other.element()))
                .map(parameter -> printer.word(parameter.token()))
                .collect(Collectors.joining(","));
        text.append(method.getReturnType().getKind() == TypeKind.VOID ? "{" : "{return ");
        printer.append(last, text + printer.word(declaration.token()) + "(" + arguments + ");}");
    }
}
