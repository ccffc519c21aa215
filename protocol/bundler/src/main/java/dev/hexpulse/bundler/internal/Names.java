package dev.hexpulse.bundler.internal;

import com.sun.source.util.TreePath;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/**
 * What everything is called in the bundle. Members are renamed by their names, not one by one, which keeps overloads
 * and overrides together. Whatever a program can print, such as a record's name, is never renamed.
 */
final class Names {
    private static final String LOWER = "abcdefghijklmnopqrstuvwxyz";
    private static final String UPPER = LOWER.toUpperCase(Locale.ROOT);

    private final Program program;
    private final Liveness live;
    private final Predicate<Element> isShortened;
    private final Set<String> words = new HashSet<>(List.of("do", "if", "of", "or", "to", "id", "at"));

    /** The names that readable code uses or declares, with their kind. */
    private final Set<String> readable = new HashSet<>();

    private final Set<String> fieldNames = new HashSet<>();
    private final Map<String, String> shortNames = new HashMap<>();

    /** How to refer to each top-level type, the JDK's too. */
    private final Map<Element, String> topLevel = new HashMap<>();

    final Set<String> imports = new TreeSet<>();

    /** Takes every element that the bundle names, as often as it does, and those that readable code names. */
    Names(
            Program program,
            Liveness live,
            Predicate<Element> isShortened,
            List<Element> uses,
            Set<Element> readableUses,
            String launcher) {
        this.program = program;
        this.live = live;
        this.isShortened = isShortened;
        words.add(launcher);
        program.units.forEach(
                unit -> program.sourceOf(new TreePath(unit)).tokens().forEach(token -> words.add(token.text())));
        readableUses.forEach(element -> readable.add(keyOf(element)));
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (Element element : uses) {
            if (canShorten(element)) {
                counts.merge(keyOf(element), 1, Integer::sum);
            } else if (element.getKind().isField()) {
                fieldNames.add(element.getSimpleName().toString());
            }
        }
        int[] next = new int[2];
        counts.keySet().stream()
                .sorted(Comparator.comparing(counts::get, Comparator.reverseOrder()))
                .forEach(key -> {
                    // Locals start in lower case, and so can hide no field or type.
                    boolean isMethod = key.startsWith("(");
                    String name;
                    do {
                        name = nth(next[isMethod ? 1 : 0]++, isMethod ? LOWER + UPPER : UPPER);
                    } while (words.contains(name));
                    shortNames.put(key, name);
                });
        placeTopLevel(uses, launcher);
    }

    private static String nth(int number, String firsts) {
        String others = LOWER + UPPER + "0123456789";
        StringBuilder name = new StringBuilder().append(firsts.charAt(number % firsts.length()));
        for (int rest = number / firsts.length(); rest > 0; rest = (rest - 1) / others.length()) {
            name.append(others.charAt((rest - 1) % others.length()));
        }
        return name.toString();
    }

    private static String keyOf(Element element) {
        return element instanceof TypeElement type
                ? "." + type.getQualifiedName()
                : (element instanceof ExecutableElement ? "(" : "=") + element.getSimpleName();
    }

    private boolean canShorten(Element element) {
        if (!program.isInSource(element) || !isShortened.test(element) || readable.contains(keyOf(element))) {
            return false;
        }
        if (element instanceof TypeElement type) {
            boolean isHidden = type.getQualifiedName().toString().contains(".internal.")
                    || !type.getModifiers().contains(Modifier.PUBLIC);
            boolean mayBePrinted = type.getKind() == ElementKind.RECORD
                    || !type.getSuperclass().toString().matches("java.lang.Object|none|.*\\.internal\\..*");
            return !program.isUsers(type) && program.declarations.containsKey(type) && (isHidden || !mayBePrinted);
        }
        boolean isComponent = Program.ownerOf(element).getKind() == ElementKind.RECORD
                && !element.getModifiers().contains(Modifier.STATIC);
        return element.getKind() == ElementKind.METHOD
                ? !live.fixedMethodNames.contains(element.getSimpleName().toString())
                : element.getKind() == ElementKind.FIELD
                        && !isComponent
                        && !element.getSimpleName().toString().matches("this|super|class");
    }

    /**
     * Of namesakes the user's come first. A later one of the JDK's is written in full, and any other goes into a class
     * of its own.
     */
    private void placeTopLevel(List<Element> uses, String launcher) {
        Set<Element> types = new LinkedHashSet<>(List.of(program.mainClass));
        Set<String> taken = new HashSet<>();
        for (Element element : uses) {
            types.add(Program.topLevelOf(element));
            if (element instanceof TypeElement type && type.getNestingKind().isNested() && program.isInSource(type)) {
                taken.add(of(type));
            }
        }
        types.removeIf(type -> !(type instanceof TypeElement)
                || program.elements.getPackageOf(type) == null
                || type.getSimpleName().isEmpty());
        taken.remove(of(program.mainClass));
        if (!launcher.equals(of(program.mainClass))) {
            taken.add(launcher);
        }
        for (Element type : types.stream()
                .sorted(Comparator.comparing(type -> program.isUsers(type) ? 0 : program.isInSource(type) ? 2 : 1))
                .toList()) {
            String name = of(type);
            String full = ((TypeElement) type).getQualifiedName().toString();
            if (!taken.add(name)) {
                String holder = name + "_";
                while (!words.add(holder)) {
                    holder += "_";
                }
                name = program.isInSource(type) ? holder + "." + name : full;
            } else if (!program.isInSource(type) && !full.equals("java.lang." + name)) {
                imports.add(full);
            }
            topLevel.put(type, name);
        }
    }

    /** Returns the simple name of a type or a member. */
    String of(Element element) {
        String name = element.getSimpleName().toString();
        return canShorten(element) ? shortNames.getOrDefault(keyOf(element), name) : name;
    }

    /** Returns a name for a type that holds anywhere. */
    String anywhere(Element type) {
        Element outer = type.getEnclosingElement();
        return outer instanceof TypeElement ? anywhere(outer) + "." + of(type) : topLevel.getOrDefault(type, of(type));
    }

    /** Returns a short name for a local variable, given those of its member so far. */
    String ofLocal(String name, Map<String, String> locals) {
        return locals.computeIfAbsent(
                name,
                absent -> IntStream.iterate(0, number -> number + 1)
                        .mapToObj(number -> nth(number, LOWER))
                        .filter(fresh -> !locals.containsValue(fresh)
                                && !fieldNames.contains(fresh)
                                && SourceVersion.isName(fresh))
                        .findFirst()
                        .orElseThrow());
    }
}
