package dev.hexpulse.bundler.internal.output;

import dev.hexpulse.bundler.internal.analysis.EntryPoint;
import dev.hexpulse.bundler.internal.analysis.Program;
import dev.hexpulse.bundler.internal.analysis.ReachableCode;
import dev.hexpulse.bundler.internal.analysis.Reference;
import dev.hexpulse.bundler.internal.analysis.TopLevelType;
import dev.hexpulse.bundler.internal.naming.LocalNames;
import dev.hexpulse.bundler.internal.naming.RedundantModifiers;
import dev.hexpulse.bundler.internal.naming.SimpleNames;
import dev.hexpulse.bundler.internal.naming.TopLevelNames;
import dev.hexpulse.bundler.internal.source.Source;
import dev.hexpulse.bundler.internal.source.UnicodeEscapes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;

/** Prints the reachable code as one file: the imports, the user's types, and then the SDK's. */
public final class BundlePrinter {
    private final ReachableCode code;
    private final boolean minifies;
    private final SimpleNames names;
    private final TopLevelNames topLevel;
    private final StringBuilder out = new StringBuilder();
    private final List<Bundle.PrintedReference> printed = new ArrayList<>();

    private BundlePrinter(ReachableCode code, String launcher, boolean minifies) {
        this.code = code;
        this.minifies = minifies;
        names = new SimpleNames(code, minifies, launcher);
        topLevel = new TopLevelNames(code, names, launcher);
    }

    /**
     * Prints a bundle. The SDK's code is always minified.
     *
     * @param launcher the name of a class that starts the bot
     * @param minifies whether the user's code is minified too
     */
    public static Bundle print(ReachableCode code, String launcher, boolean minifies) {
        return new BundlePrinter(code, launcher, minifies).printAll();
    }

    private Bundle printAll() {
        out.append(Source.BUNDLE_HEADER).append(", which is licensed under Apache-2.0. Edit the sources, not this.\n");
        topLevel.imports().forEach(name -> out.append("import ").append(name).append(minifies ? ";" : ";\n"));
        topLevel.launchers().forEach(this::printLauncher);
        Map<String, Integer> sizes = new HashMap<>();
        for (TopLevelType type : code.types()) {
            int start = out.length();
            printType(type, minifies || !type.source().isUsers());
            sizes.put(
                    type.element().getQualifiedName().toString(),
                    UnicodeEscapes.encode(out.substring(start)).length());
        }
        return new Bundle(UnicodeEscapes.encode(out.toString()), sizes, printed);
    }

    private void printLauncher(String name) {
        EntryPoint entry = code.entry();
        String main = topLevel.qualified(entry.type());
        out.append(
                "\nclass " + name + " { public static void main(java.lang.String[] $) throws java.lang.Throwable { ");
        if (!Program.ownerOf(entry.method()).equals(entry.type())) {
            // The java command initializes the main class even if it only inherits the method. A call would not.
            out.append("java.lang.Class.forName(" + main + ".class.getName()); ");
        }
        out.append(main + ".main($); } }\n");
    }

    private void printType(TopLevelType type, boolean isCompact) {
        TokenPrinter printer = new TokenPrinter(type.source(), type.tokens());
        type.modifiers().forEach((token, element) -> {
            if (RedundantModifiers.isRedundant(code, type.source().word(token), element)
                    && !topLevel.staysPublic(type.element())) {
                printer.remove(token);
            }
        });
        LocalNames locals = new LocalNames(code, names, type);
        for (Reference reference : type.references()) {
            printer.replace(
                    reference.token(),
                    isCompact && LocalNames.isLocal(reference.element())
                            ? locals.of(reference)
                            : textOf(reference, type.source()));
        }
        ArgumentCasts.add(code, topLevel, type, printer);
        ForwardingMethods.add(code, names, type, printer);
        Optional<String> wrapper = topLevel.wrapperOf(type.element());
        out.append(isCompact ? "" : "\n");
        wrapper.ifPresent(name -> out.append("class ").append(name).append(isCompact ? "{static" : " { static"));
        Map<Integer, Integer> ends = printer.print(out, type.tokens().nextSetBit(0), isCompact);
        out.append(wrapper.isPresent() ? "}\n" : "\n");
        for (Reference reference : type.references()) {
            Integer end = ends.get(reference.token());
            if (end != null) {
                printed.add(new Bundle.PrintedReference(type.source(), reference, end));
            }
        }
    }

    private String textOf(Reference reference, Source source) {
        Element element = reference.element();
        if (element.getKind() == ElementKind.CONSTRUCTOR) {
            return reference.isDeclaration() ? names.of(Program.ownerOf(element)) : source.word(reference.token());
        }
        if (reference.qualifier() != null) {
            return topLevel.qualified(reference.qualifier()) + "." + names.of(element);
        }
        return !reference.isDeclaration()
                        && element instanceof TypeElement type
                        && type.getNestingKind() == NestingKind.TOP_LEVEL
                ? topLevel.qualified(type)
                : names.of(element);
    }
}
