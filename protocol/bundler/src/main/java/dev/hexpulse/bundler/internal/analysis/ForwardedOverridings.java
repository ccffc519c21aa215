package dev.hexpulse.bundler.internal.analysis;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Finds the overridings that the bundle replaces by a forwarding method.
 *
 * <p>A package-private {@code get()} needs a name of its own if a subclass in another package has an unrelated
 * {@code get()}. A public method that overrides it cannot always take that name, since it may override the unrelated
 * method too, or one of the JDK. So it keeps its name, and its class gets {@code int get_() { return get(); }}.
 */
final class ForwardedOverridings {
    private ForwardedOverridings() {}

    /** Takes all overridings among the reachable methods, and returns some of them. */
    static List<Overriding> find(
            Program program, Reachability reachability, List<TopLevelType> types, List<Overriding> all) {
        MethodFamilies packagePrivate = new MethodFamilies(all.stream()
                .filter(pair -> Program.isPackagePrivate(pair.method()))
                .toList());
        Set<Element> renamed = new HashSet<>();
        for (TypeElement type :
                types.stream().flatMap(top -> top.classes().stream()).toList()) {
            List<ExecutableElement> methods = program.hierarchy(type).stream()
                    .flatMap(owner -> ElementFilter.methodsIn(owner.getEnclosedElements()).stream())
                    .filter(reachability::contains)
                    .toList();
            for (ExecutableElement method : methods) {
                if (program.inheritsOnlyInBundle(type, method)
                        && methods.stream()
                                .anyMatch(other -> other.getSimpleName().equals(method.getSimpleName())
                                        && !packagePrivate.of(method).contains(other)
                                        && !reachability.overridings().contains(new Overriding(other, method)))) {
                    renamed.addAll(packagePrivate.of(method));
                }
            }
        }
        return all.stream()
                .filter(pair -> renamed.contains(pair.overridden()) && !Program.isPackagePrivate(pair.method()))
                .toList();
    }
}
