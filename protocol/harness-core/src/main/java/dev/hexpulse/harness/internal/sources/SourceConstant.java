package dev.hexpulse.harness.internal.sources;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A declaration such as {@code private static final int GUARDS = 4;}. */
record SourceConstant(String type, boolean isPrivate, TokenSpan value) {
    private static final Set<String> MODIFIERS = Set.of("public", "protected", "private", "static", "final");

    /** Returns the final variables of this name that a file declares with a value, each in a statement of its own. */
    static List<SourceConstant> declaredIn(JavaSource file, String name) {
        List<SourceConstant> constants = new ArrayList<>();
        for (int at = 0; at < file.tokens.size(); at++) {
            if (file.token(at).equals(name) && file.token(at + 1).equals("=")) {
                List<String> modifiers = new ArrayList<>();
                for (int before = at - 2; MODIFIERS.contains(file.token(before)); before--) {
                    modifiers.add(file.token(before));
                }
                int end = at + 2;
                while (end < file.tokens.size() && !file.token(end).equals(";")) {
                    end++;
                }
                if (modifiers.contains("final") && end > at + 2) {
                    constants.add(new SourceConstant(
                            file.token(at - 1), modifiers.contains("private"), new TokenSpan(file, at + 2, end)));
                }
            }
        }
        return constants;
    }
}
