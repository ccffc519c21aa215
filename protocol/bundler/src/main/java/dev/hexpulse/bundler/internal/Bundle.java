package dev.hexpulse.bundler.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/**
 * The one file.
 *
 * @param sizes the characters of each top-level type
 */
record Bundle(String text, Map<String, Integer> sizes) {
    /**
     * Prints the user's code and then the SDK's.
     *
     * @param launcher a class that starts the bot, if it is a name for one
     */
    static Bundle of(Program program, Liveness live, String launcher, boolean shortensUsers) {
        Modifiers modifiers = new Modifiers(program, live);
        List<Mentions> types = new ArrayList<>();
        program.declarations.forEach((element, path) -> {
            if (element.getEnclosingElement() instanceof PackageElement && live.isLive(element)) {
                types.add(new Mentions(program, live, modifiers, path));
            }
        });
        types.sort(Comparator.comparing(type -> type.type.equals(program.mainClass) ? 0 : type.source.isUsers ? 1 : 2));
        boolean renamesUsers = shortensUsers && !live.reflects;
        List<Element> uses = new ArrayList<>();
        Set<Element> readable = new HashSet<>();
        for (Mentions type : types) {
            for (Mentions.Mention mention : type.found) {
                uses.add(mention.element());
                if (mention.needsOwner() && mention.element().getEnclosingElement() instanceof TypeElement owner) {
                    uses.add(owner);
                }
                if (type.source.isUsers
                        && !renamesUsers
                        && (!(mention.element() instanceof VariableElement)
                                || mention.element().getKind().isField())) {
                    readable.add(mention.element());
                }
            }
        }
        Names names = new Names(
                program, live, element -> renamesUsers || !program.isUsers(element), uses, readable, launcher);
        StringBuilder text = new StringBuilder(
                BundleFile.MARK + ", which is licensed under Apache-2.0. Edit the sources, not this.\n");
        names.imports.forEach(name -> text.append("import ").append(name).append(shortensUsers ? ";" : ";\n"));
        String main = names.anywhere(program.mainClass);
        if (SourceVersion.isName(launcher) && !launcher.contains(".") && !launcher.equals(main)) {
            text.append("\nclass " + launcher + " { public static void main(java.lang.String[] args)")
                    .append(" throws java.lang.Throwable { " + main + ".main(args); } }\n");
        }
        Map<String, Integer> sizes = new HashMap<>();
        for (Mentions type : types) {
            boolean shortens = shortensUsers || !type.source.isUsers;
            String code = Printer.print(type, names, shortens);
            String reference = names.anywhere(type.type);
            code = reference.contains(".")
                    ? "interface " + reference.substring(0, reference.indexOf('.')) + " {" + code + "}"
                    : code;
            text.append(shortens ? "" : "\n").append(ascii(code)).append('\n');
            sizes.put(type.type.getQualifiedName().toString(), ascii(code).length());
        }
        return new Bundle(text.toString(), sizes);
    }

    /** No contest then reads the file in the wrong encoding. */
    private static String ascii(String code) {
        StringBuilder out = new StringBuilder();
        code.chars().forEach(c -> out.append(c < 127 ? String.valueOf((char) c) : "\\u%04x".formatted(c)));
        return out.toString();
    }

    String largest(int count) {
        return sizes.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry.comparingByKey()))
                .limit(count)
                .map(part -> String.format(Locale.ROOT, "%,8d  %s", part.getValue(), part.getKey()))
                .collect(Collectors.joining("\n"));
    }
}
