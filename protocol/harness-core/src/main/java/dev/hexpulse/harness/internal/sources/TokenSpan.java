package dev.hexpulse.harness.internal.sources;

import dev.hexpulse.harness.internal.sources.JavaLexer.Lexeme;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An expression: the tokens of a file from {@code first} up to, but not including, {@code end}. It is not empty. */
record TokenSpan(JavaSource file, int first, int end) {
    List<Lexeme> tokens() {
        return file.tokens.subList(first, end);
    }

    /** Returns the tokens without anything between them. */
    String code() {
        return tokens().stream().map(Lexeme::text).collect(Collectors.joining());
    }

    boolean hasComment() {
        return IntStream.range(first + 1, end)
                .anyMatch(at -> !file.text
                        .substring(
                                file.tokens.get(at - 1).end(),
                                file.tokens.get(at).start())
                        .isBlank());
    }

    /** Returns its value if it is one literal, with or without a sign. */
    OptionalDouble number() {
        String literal = code().replace("_", "");
        try {
            if (literal.matches("[-+]?(\\d+|0[xX]\\p{XDigit}+)[lL]?")) {
                return OptionalDouble.of(Long.decode(literal.replaceFirst("[lL]", "")));
            }
            return file.tokens.get(end - 1).isNumber()
                    ? OptionalDouble.of(
                            literal.matches(".*[fF]") ? Float.parseFloat(literal) : Double.parseDouble(literal))
                    : OptionalDouble.empty();
        } catch (NumberFormatException noLiteral) {
            return OptionalDouble.empty();
        }
    }

    SourceEdit replacedBy(String text) {
        return new SourceEdit(
                file, file.tokens.get(first).start(), file.tokens.get(end - 1).end(), text);
    }
}
