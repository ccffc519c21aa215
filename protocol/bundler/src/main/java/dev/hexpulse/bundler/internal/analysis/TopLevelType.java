package dev.hexpulse.bundler.internal.analysis;

import com.sun.source.util.TreePath;
import dev.hexpulse.bundler.internal.source.Source;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * The reachable code of one top-level type, as tokens of its source.
 *
 * @param tokens the indexes of the tokens that stay: no unreachable member, annotation or package name
 * @param modifiers the declaration to which each modifier's token belongs
 * @param classes this type and all that it declares, local and anonymous classes included
 */
public record TopLevelType(
        TypeElement element,
        Source source,
        BitSet tokens,
        List<Reference> references,
        Map<Integer, Element> modifiers,
        List<TypeElement> classes,
        List<ConstructorCall> constructorCalls) {
    /**
     * A call with {@code new}, {@code this} or {@code super}.
     *
     * @param parenthesis the index of the token that opens the arguments
     */
    public record ConstructorCall(ExecutableElement constructor, int parenthesis, List<TreePath> arguments) {}
}
