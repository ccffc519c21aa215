package dev.hexpulse.bundler.internal.analysis;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;

/** Groups the methods that are connected by overriding. All methods of a family must have the same name. */
public final class MethodFamilies {
    private final Map<Element, Set<Element>> families = new HashMap<>();

    MethodFamilies(Collection<Overriding> overridings) {
        for (Overriding pair : overridings) {
            Set<Element> family = families.computeIfAbsent(pair.overridden(), one -> new LinkedHashSet<>(List.of(one)));
            if (!family.contains(pair.method())) {
                for (Element method : of(pair.method())) {
                    family.add(method);
                    families.put(method, family);
                }
            }
        }
    }

    /** Returns the family of a method. Any other element is a family by itself. */
    public Set<Element> of(Element element) {
        return families.getOrDefault(element, Set.of(element));
    }
}
