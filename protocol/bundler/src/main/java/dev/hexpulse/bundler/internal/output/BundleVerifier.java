package dev.hexpulse.bundler.internal.output;

import dev.hexpulse.bundler.internal.analysis.Javac;
import dev.hexpulse.bundler.internal.analysis.Overriding;
import dev.hexpulse.bundler.internal.analysis.Program;
import dev.hexpulse.bundler.internal.analysis.ReachableCode;
import dev.hexpulse.bundler.internal.analysis.Reference;
import dev.hexpulse.bundler.internal.analysis.ReferenceScanner;
import dev.hexpulse.bundler.internal.analysis.TopLevelType;
import dev.hexpulse.bundler.internal.source.BundleException;
import dev.hexpulse.bundler.internal.source.Source;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/**
 * Compiles a bundle, and compares it with its sources: every name must mean the same declaration, and the same methods
 * must override each other. A call counts as a call of the method that the JVM links it to. So a case that the naming
 * rules miss gives an error, never a bot that plays differently.
 */
public final class BundleVerifier {
    private BundleVerifier() {}

    /**
     * Returns only if the bundle compiles for a Java release and means the same as the code that it was printed from.
     */
    public static void verify(ReachableCode code, Bundle bundle, int release) throws BundleException {
        Source source = Source.of("the bundle", bundle.text(), true);
        try (Javac javac = new Javac(List.of(source), release)) {
            requireNoError(javac, "internal error: the sources compile, but their bundle does not");
            compare(code, bundle, new Program(javac));
            javac.generate();
            requireNoError(javac, "the compiler cannot make class files of the bot");
        }
    }

    private static void requireNoError(Javac javac, String otherwise) throws BundleException {
        List<String> errors = javac.errors();
        if (!errors.isEmpty()) {
            throw new BundleException(otherwise + " (" + errors.get(0) + "); nothing was written");
        }
    }

    private static void compare(ReachableCode code, Bundle bundle, Program compiled) throws BundleException {
        List<TopLevelType> compiledTypes = ReferenceScanner.scan(compiled, element -> true, true);
        Identities before = new Identities(code.program());
        bundle.references().forEach(printed -> before.add(printed.reference(), printed.end()));
        Identities after = new Identities(compiled);
        for (TopLevelType type : compiledTypes) {
            for (Reference reference : type.references()) {
                after.add(
                        reference, type.source().tokens().get(reference.token()).end());
            }
        }
        compiledTypes.forEach(type -> identifyForwardingMethods(type, before, after));
        for (Bundle.PrintedReference printed : bundle.references()) {
            if (!before.at(printed.end()).equals(after.at(printed.end()))) {
                throw new BundleException(changedMeaning(printed.source(), printed.reference()));
            }
        }
        Map<String, Overriding> expected = before.overridings(code.types(), code.reachability()::contains);
        Map<String, Overriding> actual = after.overridings(compiledTypes, element -> true);
        requireSubset(actual, expected.keySet(), "would override");
        requireSubset(expected, actual.keySet(), "would no longer override");
    }

    private static String changedMeaning(Source source, Reference reference) {
        String place = source.place(source.tokens().get(reference.token()).start());
        Element element = reference.element();
        return element.getKind() == ElementKind.CONSTRUCTOR
                ? place + ": in the bundle, another constructor than " + element + " would be called here, because all"
                        + " packages become one; write the call out, with arguments of exactly those types"
                : place + ": in the bundle, '" + source.word(reference.token()) + "' would mean something else here,"
                        + " because all packages become one; rename it, or the other declaration of that name";
    }

    /** A method that the sources do not have is a forwarding method. It counts as the method that it calls. */
    private static void identifyForwardingMethods(TopLevelType type, Identities before, Identities after) {
        List<Reference> methods = type.references().stream()
                .filter(reference -> reference.element().getKind() == ElementKind.METHOD)
                .toList();
        for (int i = 0; i + 1 < methods.size(); i++) {
            Reference method = methods.get(i);
            int position = type.source().tokens().get(method.token()).end();
            if (method.isDeclaration() && before.at(position).isEmpty()) {
                after.equate(method.element(), methods.get(i + 1).element());
            }
        }
    }

    private static void requireSubset(Map<String, Overriding> some, Set<String> all, String verb)
            throws BundleException {
        for (Map.Entry<String, Overriding> entry : some.entrySet()) {
            if (!all.contains(entry.getKey())) {
                Overriding pair = entry.getValue();
                throw new BundleException(
                        "in the bundle, " + Program.ownerOf(pair.method()) + "." + pair.method() + " " + verb
                                + " the method of " + Program.ownerOf(pair.overridden())
                                + ", because all packages become one; rename one of the two");
            }
        }
    }

    /** Identifies the elements of one compilation by the position of their declaration in the bundle. */
    private static final class Identities {
        private final Program program;
        private final Map<Integer, Element> elements = new HashMap<>();
        private final Map<Element, Integer> declarations = new HashMap<>();

        Identities(Program program) {
            this.program = program;
        }

        void add(Reference reference, int position) {
            elements.putIfAbsent(position, reference.element());
            if (reference.isDeclaration()) {
                declarations.putIfAbsent(reference.element(), position);
            }
        }

        void equate(Element element, Element other) {
            declarations.put(element, declarations.getOrDefault(other, -1));
        }

        String at(int position) {
            Element element = elements.get(position);
            return element == null ? "" : of(element);
        }

        String of(Element element) {
            Element owner = Program.ownerOf(element);
            if (declarations.containsKey(element)) {
                return String.valueOf(declarations.get(element));
            }
            // What the compiler declares itself, such as values() or an enum's this, is known by its owner and name.
            String name = element.getSimpleName().toString();
            if (name.matches("class|length|clone")
                    && !(owner instanceof TypeElement type && declarations.containsKey(type))) {
                return name;
            }
            return program.isInSource(element) ? declarations.get(owner) + "." + name : owner + "." + element;
        }

        Map<String, Overriding> overridings(List<TopLevelType> types, Predicate<Element> isInBundle) {
            Map<String, Overriding> pairs = new TreeMap<>();
            for (TopLevelType top : types) {
                for (TypeElement type : top.classes()) {
                    for (Overriding pair : Overriding.in(program, type)) {
                        if (isInBundle.test(pair.method()) && isInBundle.test(pair.overridden())) {
                            pairs.put(of(pair.method()) + " " + of(pair.overridden()), pair);
                        }
                    }
                }
            }
            return pairs;
        }
    }
}
