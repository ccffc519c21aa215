package dev.hexpulse.bundler.internal.output;

import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.util.TreePath;
import dev.hexpulse.bundler.internal.analysis.Program;
import dev.hexpulse.bundler.internal.analysis.ReachableCode;
import dev.hexpulse.bundler.internal.analysis.TopLevelType;
import dev.hexpulse.bundler.internal.naming.RedundantModifiers;
import dev.hexpulse.bundler.internal.naming.TopLevelNames;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * Keeps a call on the constructor that it chose in the sources. In the bundle, a constructor that was not accessible
 * may fit the arguments better. A method would be renamed; a constructor cannot be, so the arguments are cast, and
 * variable arguments are put into an array.
 */
final class ArgumentCasts {
    private final ReachableCode code;
    private final Program program;
    private final TopLevelNames names;
    private final TopLevelType type;
    private final TokenPrinter printer;

    private ArgumentCasts(ReachableCode code, TopLevelNames names, TopLevelType type, TokenPrinter printer) {
        this.code = code;
        program = code.program();
        this.names = names;
        this.type = type;
        this.printer = printer;
    }

    static void add(ReachableCode code, TopLevelNames names, TopLevelType type, TokenPrinter printer) {
        type.constructorCalls().forEach(new ArgumentCasts(code, names, type, printer)::addTo);
    }

    private void addTo(TopLevelType.ConstructorCall call) {
        ExecutableElement called = call.constructor();
        List<TreePath> arguments = call.arguments();
        List<ExecutableElement> rivals =
                ElementFilter.constructorsIn(Program.ownerOf(called).getEnclosedElements()).stream()
                        .filter(other -> !other.equals(called)
                                && code.reachability().contains(other)
                                && RedundantModifiers.becomesAccessible(code, other)
                                && RedundantModifiers.wasInaccessible(program, other, type.element())
                                && (accepts(other, arguments) || (other.isVarArgs() && called.isVarArgs())))
                        .toList();
        if (rivals.isEmpty()) {
            return;
        }
        boolean needsArray = called.isVarArgs() && !accepts(called, arguments);
        int count = called.getParameters().size() - (needsArray ? 1 : 0);
        for (int i = 0; i < count; i++) {
            TypeMirror wanted = parameter(called, i);
            TreePath argument = arguments.get(i);
            int index = i;
            if (!isLambda(argument)
                    && rivals.stream()
                            .anyMatch(rival -> index < rival.getParameters().size()
                                    && !program.types.isSameType(parameter(rival, index), wanted))) {
                printer.surround(firstOf(argument), lastOf(argument), "(" + nameOf(wanted) + ")(", ")");
            }
        }
        if (needsArray) {
            String array = "new " + nameOf(parameter(called, count)) + "{";
            int last = arguments.isEmpty() ? call.parenthesis() : lastOf(arguments.get(arguments.size() - 1));
            if (count < arguments.size()) {
                printer.surround(firstOf(arguments.get(count)), last, array, "}");
            } else {
                printer.append(last, (count == 0 ? "" : ",") + array + "}");
            }
        }
    }

    private int firstOf(TreePath argument) {
        return type.source().tokenAt(program.start(argument, argument.getLeaf()));
    }

    private int lastOf(TreePath argument) {
        return type.source().tokenAt(program.end(argument, argument.getLeaf())) - 1;
    }

    /** Tells whether a constructor takes one argument for each parameter. */
    private boolean accepts(ExecutableElement constructor, List<TreePath> arguments) {
        return constructor.getParameters().size() == arguments.size()
                && IntStream.range(0, arguments.size())
                        .allMatch(i -> isLambda(arguments.get(i))
                                || program.types.isAssignable(
                                        program.trees.getTypeMirror(arguments.get(i)), parameter(constructor, i)));
    }

    private static boolean isLambda(TreePath argument) {
        return argument.getLeaf() instanceof LambdaExpressionTree || argument.getLeaf() instanceof MemberReferenceTree;
    }

    private TypeMirror parameter(ExecutableElement constructor, int index) {
        return program.types.erasure(constructor.getParameters().get(index).asType());
    }

    private String nameOf(TypeMirror type) {
        if (type instanceof ArrayType array) {
            return nameOf(array.getComponentType()) + "[]";
        }
        return type instanceof DeclaredType declared
                ? names.qualified((TypeElement) declared.asElement())
                : type.toString();
    }
}
