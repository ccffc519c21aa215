package dev.hexpulse.harness.internal.process;

import dev.hexpulse.json.internal.Excerpt;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A command that runs without a shell.
 *
 * @param words the executable, and then its arguments
 */
public record ProgramCommand(List<String> words) {
    private static final Pattern PLAIN = Pattern.compile("[\\w@%+=:,./-]+");

    /**
     * Splits a command at spaces outside quotes. A backslash is an ordinary character, as paths on Windows need.
     *
     * @throws IllegalArgumentException if it is empty, or a quote is left open
     */
    public static ProgramCommand parse(String command) {
        List<String> words = new ArrayList<>();
        StringBuilder word = null;
        char quote = 0;
        for (int i = 0; i < command.length(); i++) {
            char c = command.charAt(i);
            if (quote == 0 && Character.isWhitespace(c)) {
                Optional.ofNullable(word).ifPresent(whole -> words.add(whole.toString()));
                word = null;
            } else {
                word = word == null ? new StringBuilder() : word;
                if (c == quote || (quote == 0 && (c == '"' || c == '\''))) {
                    quote = quote == 0 ? c : 0;
                } else {
                    word.append(c);
                }
            }
        }
        Optional.ofNullable(word).ifPresent(whole -> words.add(whole.toString()));
        if (quote != 0 || words.isEmpty()) {
            throw new IllegalArgumentException(
                    quote == 0 ? "a command is empty" : "a quote is never closed in the command " + command);
        }
        return new ProgramCommand(List.copyOf(words));
    }

    /** Returns a line that a shell takes for this command, with nothing in it that a terminal would act on. */
    @Override
    public String toString() {
        return words.stream().map(ProgramCommand::quoted).collect(Collectors.joining(" "));
    }

    private static String quoted(String word) {
        String printable = Excerpt.of(word, Integer.MAX_VALUE);
        if (File.separatorChar == '\\') {
            return PLAIN.matcher(word.replace('\\', '/')).matches() && !word.contains(",")
                    ? word
                    : '"' + printable.replace("\"", "\\\"") + '"';
        } else if (!printable.equals(word)) {
            // Only in these quotes does a shell turn escapes back into characters.
            return "$'" + Excerpt.of(word.replace("\\", "\\\\").replace("'", "\\'"), Integer.MAX_VALUE) + "'";
        }
        return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
