package dev.hexpulse.bundler.internal.naming;

import dev.hexpulse.bundler.internal.analysis.Program;
import dev.hexpulse.bundler.internal.analysis.ReachableCode;
import dev.hexpulse.bundler.internal.analysis.Reference;
import dev.hexpulse.bundler.internal.analysis.ReflectionUse;
import dev.hexpulse.bundler.internal.analysis.TopLevelType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/**
 * The simple name of each type, field and method in the bundle.
 *
 * <p>Members that had the same name share one short name, which cannot make any name ambiguous and needs few names. The
 * most used get the shortest. What a program can print, such as the name of a record, is never renamed.
 */
public final class SimpleNames {
    private final ReachableCode code;
    private final Program program;

    /** The elements whose declaration stands in the bundle. The compiler adds others, such as {@code values()}. */
    private final Set<Element> declared = new HashSet<>();

    /** The elements that the user's code names, if that code stays readable. */
    private final Set<Element> readable = new HashSet<>();

    /** The names that a new name must differ from, as {@link NameConflicts#nameOf} writes them. */
    private final Set<String> taken = new HashSet<>();

    private final Map<Element, String> newNames = new HashMap<>();

    /**
     * Chooses all names.
     *
     * @param minifies whether the user's fields and methods are shortened too
     * @param launcher the name of the class that starts the bot
     */
    public SimpleNames(ReachableCode code, boolean minifies, String launcher) {
        this.code = code;
        program = code.program();
        boolean keepsUsersNames = !minifies || code.uses(ReflectionUse.Kind.MEMBERS);
        List<Element> uses = new ArrayList<>();
        Set<Element> all = new LinkedHashSet<>();
        for (TopLevelType type : code.types()) {
            for (Reference reference : type.references()) {
                Element element = reference.element();
                uses.add(element.getKind() == ElementKind.CONSTRUCTOR ? Program.ownerOf(element) : element);
                for (Element outer = reference.qualifier();
                        outer instanceof TypeElement;
                        outer = outer.getEnclosingElement()) {
                    uses.add(outer);
                }
                if (reference.isDeclaration()) {
                    declared.add(element);
                }
                if (keepsUsersNames && type.source().isUsers()) {
                    readable.add(element);
                }
            }
            type.classes().forEach(inner -> all.addAll(code.membersInHierarchy(inner)));
        }
        all.addAll(uses);
        all.stream().filter(element -> !canShorten(element)).forEach(kept -> taken.add(NameConflicts.nameOf(kept)));
        taken.add(launcher);
        Set<Element> conflicting = resolveConflicts();
        shorten(uses.stream().filter(this::canShorten).toList(), conflicting);
    }

    /** Returns an element's name. In minified code, {@link LocalNames} names the local variables instead. */
    public String of(Element element) {
        return newNames.getOrDefault(element, element.getSimpleName().toString());
    }

    /** Returns a name, made from {@code base}, that no type or variable has, and reserves it. */
    String unusedTypeName(String base) {
        return unusedName(base, "");
    }

    private String unusedName(String base, String suffix) {
        String name = base + "_";
        for (int number = 2; !taken.add(name + suffix); number++) {
            name = base + "_" + number;
        }
        return name;
    }

    /** Gives a name of its own to one side of each conflict. Returns the elements that must not share a short name. */
    private Set<Element> resolveConflicts() {
        Set<Element> separated = new HashSet<>();
        for (NameConflicts.Conflict conflict : NameConflicts.find(code)) {
            Element chosen = canRename(conflict.member()) ? conflict.member() : conflict.other();
            boolean sharesName = canShorten(conflict.member()) == canShorten(conflict.other());
            if (sharesName
                    && !separated.contains(conflict.other())
                    && canRename(chosen)
                    && !separated.contains(chosen)) {
                String name = unusedName(of(chosen), chosen.getKind() == ElementKind.METHOD ? "()" : "");
                code.families().of(chosen).forEach(member -> newNames.put(member, name));
                separated.addAll(code.families().of(chosen));
            }
        }
        return separated;
    }

    private void shorten(List<Element> uses, Set<Element> separated) {
        Map<Object, List<Element>> groups = new LinkedHashMap<>();
        for (Element element : uses) {
            Object group = element instanceof TypeElement || separated.contains(element)
                    ? code.families().of(element)
                    : NameConflicts.nameOf(element);
            groups.computeIfAbsent(group, key -> new ArrayList<>()).add(element);
        }
        // Types and fields start in upper case, so that no short name of a local variable can hide them.
        ShortNames typesAndFields = new ShortNames(ShortNames.UPPER_CASE);
        ShortNames methods = new ShortNames(ShortNames.LOWER_CASE + ShortNames.UPPER_CASE);
        Set<String> classFiles = new HashSet<>();
        List<List<Element>> byUse = new ArrayList<>(groups.values());
        byUse.sort(Comparator.comparing(List::size, Comparator.reverseOrder()));
        for (List<Element> group : byUse) {
            // On Windows and macOS, two class files whose names differ only in case are one file.
            String name = group.get(0).getKind() == ElementKind.METHOD
                    ? methods.next(free -> taken.add(free + "()"))
                    : typesAndFields.next(free -> taken.add(free)
                            && (!(group.get(0) instanceof TypeElement)
                                    || classFiles.add(free.toLowerCase(Locale.ROOT))));
            group.forEach(element -> newNames.put(element, name));
        }
    }

    private boolean canRename(Element element) {
        return (element.getKind() == ElementKind.METHOD
                        || element.getKind() == ElementKind.FIELD
                        || (LocalNames.isLocal(element) && !LocalNames.mustMatchRecordComponent(element)))
                && code.families().of(element).stream()
                        .allMatch(member -> declared.contains(member)
                                && !member.equals(code.entry().method())
                                && !ReachableCode.belongsToRecordComponent(member));
    }

    private boolean canShorten(Element element) {
        if (element instanceof TypeElement type) {
            return program.declarations.containsKey(type)
                    && !program.isUsers(type)
                    && !readable.contains(type)
                    && !mayBePrinted(type);
        }
        return canRename(element)
                && !LocalNames.isLocal(element)
                && code.families().of(element).stream().noneMatch(readable::contains);
    }

    /** The names of the SDK's public records, enums and exceptions show in the text of their objects. */
    private boolean mayBePrinted(TypeElement type) {
        return type.getModifiers().contains(Modifier.PUBLIC)
                && !type.getQualifiedName().toString().contains(".internal.")
                && (code.uses(ReflectionUse.Kind.SIMPLE_NAME)
                        || !type.getSuperclass().toString().matches("java.lang.Object|none|.*\\.internal\\..*"));
    }
}
