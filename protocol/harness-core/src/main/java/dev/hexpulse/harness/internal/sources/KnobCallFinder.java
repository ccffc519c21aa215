package dev.hexpulse.harness.internal.sources;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the calls of {@code Knob.whole} and {@code Knob.real} in one file, with the classes that they are in. */
final class KnobCallFinder {
    private static final String PACKAGE = "dev.hexpulse.harness.game";
    private static final Set<String> TYPE_KEYWORDS = Set.of("class", "interface", "enum", "record");
    private static final int ARGUMENTS = 4;

    private final JavaSource file;

    /** All tokens without anything between them, to look for imports in. Strings are left out. */
    private final String code;

    private KnobCallFinder(JavaSource file) {
        this.file = file;
        StringBuilder all = new StringBuilder();
        file.tokens.stream().filter(token -> !token.text().startsWith("\"")).forEach(token -> all.append(token.text()));
        code = all.toString();
    }

    static List<KnobCall> callsIn(JavaSource file) {
        return file.text.contains("Knob") ? new KnobCallFinder(file).find() : List.of();
    }

    private List<KnobCall> find() {
        List<KnobCall> calls = new ArrayList<>();
        // For each open brace, the name of the class that it starts, or nothing.
        List<String> braces = new ArrayList<>();
        String packageName = code.startsWith("package") ? code.substring(7, Math.max(7, code.indexOf(';'))) : "";
        String nextClass = "";
        for (int at = 0; at < file.tokens.size(); at++) {
            String token = file.token(at);
            if (declaresType(at)) {
                nextClass = file.token(at + 1);
            } else if (token.equals("{")) {
                braces.add(nextClass);
                nextClass = "";
            } else if (token.equals("}") && !braces.isEmpty()) {
                braces.remove(braces.size() - 1);
            } else if ((token.equals("whole") || token.equals("real")) && callsKnob(at)) {
                List<TokenSpan> arguments = arguments(at + 2);
                List<String> classes =
                        braces.stream().filter(name -> !name.isEmpty()).toList();
                if (arguments.size() == ARGUMENTS) {
                    string(arguments.get(0))
                            .ifPresent(name -> calls.add(
                                    new KnobCall(name, token.equals("whole"), packageName, classes, arguments)));
                }
            }
        }
        return calls;
    }

    private boolean declaresType(int at) {
        return TYPE_KEYWORDS.contains(file.token(at))
                && !file.token(at - 1).equals(".")
                && at + 1 < file.tokens.size()
                && file.tokens.get(at + 1).isName()
                && (!file.token(at).equals("record") || Set.of("(", "<").contains(file.token(at + 2)));
    }

    private boolean callsKnob(int at) {
        if (!file.token(at + 1).equals("(")) {
            return false;
        } else if (!file.token(at - 1).equals(".")) {
            String imported = "importstatic" + PACKAGE + ".Knob.";
            return code.contains(imported + file.token(at) + ";") || code.contains(imported + "*;");
        } else if (!file.token(at - 2).equals("Knob")) {
            return false;
        }
        return file.token(at - 3).equals(".")
                ? new TokenSpan(file, Math.max(0, at - 10), at).code().equals(PACKAGE + ".Knob.")
                : code.contains("import" + PACKAGE + ".Knob;") || code.contains("import" + PACKAGE + ".*;");
    }

    /** Splits at the commas outside brackets, up to the closing parenthesis. It returns nothing for broken code. */
    private List<TokenSpan> arguments(int first) {
        List<TokenSpan> arguments = new ArrayList<>();
        int start = first;
        int depth = 0;
        for (int at = first; at < file.tokens.size(); at++) {
            String token = file.token(at);
            if (depth == 0 && (token.equals(",") || token.equals(")"))) {
                if (at == start) {
                    break;
                }
                arguments.add(new TokenSpan(file, start, at));
                start = at + 1;
                if (token.equals(")")) {
                    return arguments;
                }
            } else if (token.length() == 1) {
                depth += "([{".contains(token) ? 1 : ")]}".contains(token) ? -1 : 0;
            }
        }
        return List.of();
    }

    /** Reads a string literal, or a constant of this file that is one. */
    private Optional<String> string(TokenSpan argument) {
        List<TokenSpan> constants = SourceConstant.declaredIn(file, argument.code()).stream()
                .map(SourceConstant::value)
                .toList();
        String literal = (constants.size() == 1 ? constants.get(0) : argument).code();
        return literal.matches("\"[\\w.-]+\"")
                ? Optional.of(literal.substring(1, literal.length() - 1))
                : Optional.empty();
    }
}
