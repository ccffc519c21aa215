package dev.hexpulse.bundler.internal;

import com.sun.source.tree.Tree;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Prints one top-level type: as it was laid out, or without any white space that it can spare. */
final class Printer {
    private static final String OPERATORS = "+-*/&|<>=!:";

    private Printer() {}

    static String print(Mentions type, Names names, boolean shortens) {
        Map<Integer, String> words = new HashMap<>();
        Map<Tree, Map<String, String>> locals = new HashMap<>();
        for (Mentions.Mention mention : type.found) {
            Element element = mention.element();
            Element owner = Program.ownerOf(element);
            if (element instanceof VariableElement && !element.getKind().isField()) {
                // The parameters of a record's constructor must be called as its components are.
                boolean isFixed = !shortens
                        || (owner.getKind() == ElementKind.CONSTRUCTOR
                                && Program.ownerOf(owner).getKind() == ElementKind.RECORD);
                String name = element.getSimpleName().toString();
                words.put(
                        mention.token(),
                        isFixed
                                ? name
                                : names.ofLocal(
                                        name,
                                        locals.computeIfAbsent(mention.member(), member -> fixedLocals(type, member))));
            } else if (!mention.needsOwner()) {
                words.put(mention.token(), names.of(element));
            } else {
                words.put(
                        mention.token(),
                        element instanceof TypeElement
                                ? names.anywhere(element)
                                : names.anywhere(owner) + "." + names.of(element));
            }
        }
        StringBuilder out = new StringBuilder();
        List<Token> tokens = type.source.tokens();
        String gap = null;
        for (int at = type.first; at < type.end; at++) {
            String before = at == type.first
                    ? ""
                    : type.source.text.substring(
                            tokens.get(at - 1).end(), tokens.get(at).start());
            // What follows a dropped token takes its place, unless it starts a line of its own.
            gap = gap == null
                            || (before.contains("\n")
                                    && (!gap.contains("\n")
                                            || tokens.get(at - 1).text().matches("[;}]")))
                    ? before
                    : gap;
            if (!type.dropped.get(at)) {
                String word = words.getOrDefault(at, tokens.get(at).text());
                String space = shortens || out.isEmpty() ? "" : withoutComments(gap);
                out.append(space.isEmpty() && mustBeParted(out, word, !before.isEmpty()) ? " " : space)
                        .append(word);
                gap = null;
            }
        }
        return out.toString();
    }

    private static Map<String, String> fixedLocals(Mentions type, Tree member) {
        Map<String, String> locals = new HashMap<>();
        for (Mentions.Mention mention : type.found) {
            Element owner = Program.ownerOf(mention.element());
            if (mention.member().equals(member)
                    && owner.getKind() == ElementKind.CONSTRUCTOR
                    && Program.ownerOf(owner).getKind() == ElementKind.RECORD) {
                locals.put(
                        mention.element().getSimpleName().toString(),
                        mention.element().getSimpleName().toString());
            }
        }
        return locals;
    }

    private static String withoutComments(String gap) {
        if (!gap.contains("\n")) {
            return gap.isEmpty() ? "" : " ";
        }
        String indent = gap.substring(gap.lastIndexOf('\n') + 1).replaceFirst("(?s)\\S.*", "");
        return (Pattern.compile("\n[ \t]*\n").matcher(gap).find() ? "\n\n" : "\n") + indent;
    }

    private static boolean mustBeParted(StringBuilder out, String word, boolean wereParted) {
        char last = out.isEmpty() ? ' ' : out.charAt(out.length() - 1);
        char next = word.charAt(0);
        boolean mayFuse = OPERATORS.indexOf(last) >= 0
                && OPERATORS.indexOf(next) >= 0
                && (last == next || next == '=' || next == '>' || last == '/');
        return (Token.isWordPart(last) && Token.isWordPart(next)) || (wereParted && mayFuse);
    }
}
