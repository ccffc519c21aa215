package dev.hexpulse.bundler.internal.output;

import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.util.TreePath;
import dev.hexpulse.bundler.internal.analysis.Program;
import dev.hexpulse.bundler.internal.analysis.ReachableCode;
import dev.hexpulse.bundler.internal.analysis.TopLevelType;
import dev.hexpulse.bundler.internal.naming.RedundantModifiers;
import dev.hexpulse.bundler.internal.naming.TopLevelNames;
import java.util.ArrayList;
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
 * may fit the arguments better. A method would be renamed; a constructor cannot be, so the arguments are cast.
 */
final class ArgumentCasts {
    /** A cast of the tokens from {@code first} to {@code last}, both included. */
    record Cast(int first, int last, String type) {}

    private ArgumentCasts() {}

    static List<Cast> find(ReachableCode code, TopLevelNames names, TopLevelType type) {
        Program program = code.program();
        List<Cast> casts = new ArrayList<>();
        for (TopLevelType.ConstructorCall call : type.constructorCalls()) {
            List<ExecutableElement> rivals =
                    ElementFilter.constructorsIn(
                                    Program.ownerOf(call.constructor()).getEnclosedElements())
                            .stream()
                            .filter(other -> code.reachability().contains(other)
                                    && RedundantModifiers.becomesAccessible(code, other)
                                    && RedundantModifiers.wasInaccessible(program, other, type.element())
                                    && accepts(program, other, call.arguments()))
                            .toList();
            int count = call.constructor().getParameters().size()
                    - (call.constructor().isVarArgs() ? 1 : 0);
            for (int i = 0; i < count; i++) {
                TypeMirror wanted = parameter(program, call.constructor(), i);
                TreePath argument = call.arguments().get(i);
                int index = i;
                if (!isLambda(argument)
                        && rivals.stream()
                                .anyMatch(
                                        rival -> !program.types.isSameType(parameter(program, rival, index), wanted))) {
                    casts.add(new Cast(
                            type.source().tokenAt(program.start(argument, argument.getLeaf())),
                            type.source().tokenAt(program.end(argument, argument.getLeaf())) - 1,
                            nameOf(wanted, names)));
                }
            }
        }
        return casts;
    }

    private static boolean accepts(Program program, ExecutableElement constructor, List<TreePath> arguments) {
        return constructor.getParameters().size() == arguments.size()
                && IntStream.range(0, arguments.size())
                        .allMatch(i -> isLambda(arguments.get(i))
                                || program.types.isAssignable(
                                        program.trees.getTypeMirror(arguments.get(i)),
                                        parameter(program, constructor, i)));
    }

    private static boolean isLambda(TreePath argument) {
        return argument.getLeaf() instanceof LambdaExpressionTree || argument.getLeaf() instanceof MemberReferenceTree;
    }

    private static TypeMirror parameter(Program program, ExecutableElement constructor, int index) {
        return program.types.erasure(constructor.getParameters().get(index).asType());
    }

    private static String nameOf(TypeMirror type, TopLevelNames names) {
        if (type instanceof ArrayType array) {
            return nameOf(array.getComponentType(), names) + "[]";
        }
        return type instanceof DeclaredType declared
                ? names.qualified((TypeElement) declared.asElement())
                : type.toString();
    }
}
