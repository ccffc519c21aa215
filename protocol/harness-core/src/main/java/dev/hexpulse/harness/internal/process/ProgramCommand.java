package dev.hexpulse.harness.internal.process;

import dev.hexpulse.json.internal.Excerpt;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A command that runs without a shell.
 *
 * @param words the executable, and then its arguments
 */
public record ProgramCommand(List<String> words) {
    private static final Pattern PLAIN = Pattern.compile("[\\w@%+=:,./-]+");

    /** A name in braces. After a dollar sign it is a shell's variable, and with two dots it is a shell's range. */
    private static final Pattern PLACEHOLDER = Pattern.compile("(?<![$%])\\{([A-Za-z_][\\w-]*+(?:\\.[\\w-]++)*+)}");

    /** A command with code in a language that has braces of its own, such as {@code python3 -c "print(f'{x}')"}. */
    private static final Pattern INLINE_CODE = Pattern.compile(
            "\\b(?:[gmn]?awk|sed|jq|(?:python[\\d.]*|pypy3?|node|perl|ruby|php|lua)(?: -\\w+)* -\\w*[cer]) ");

    /** The start of a word that has come as far as a letter in a folder's or a file's name, after a backslash. */
    private static final Pattern WINDOWS_PATH = Pattern.compile(".*[\\p{L}\\p{N}.:]\\\\[^\\\\]*\\p{L}");

    private static final Set<String> AWK_STATEMENTS = Set.of("print", "next", "nextfile", "exit", "getline");

    /**
     * Splits a command at spaces outside quotes. A backslash is an ordinary character, as paths on Windows need, and so
     * is an apostrophe within such a path.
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
                if (c == quote || (quote == 0 && (c == '"' || (c == '\'' && !isInWindowsPath(word))))) {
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

    /** Windows has no single quotes, so there a folder may be called {@code O'Brien}. */
    private static boolean isInWindowsPath(CharSequence start) {
        return WINDOWS_PATH.matcher(start).matches();
    }

    /**
     * Returns the names of its placeholders, such as {@code k} for <code>{k}</code>. In a command with inline code,
     * only a whole argument or the value of a {@code name=value} argument counts.
     */
    public List<String> placeholders() {
        boolean hasCode = INLINE_CODE.matcher(String.join(" ", words)).find();
        return words.stream()
                .filter(word -> !hasCode || word.matches("([\\w-]+=)?\\{[^{}]*}"))
                .flatMap(word -> PLACEHOLDER.matcher(word).results())
                .map(placeholder -> placeholder.group(1))
                .filter(name -> !AWK_STATEMENTS.contains(name))
                .toList();
    }

    /** Returns a line that a shell takes for this command, with nothing in it that a terminal would act on. */
    @Override
    public String toString() {
        return toString(File.separatorChar == '\\');
    }

    String toString(boolean isWindows) {
        return words.stream().map(word -> quoted(word, isWindows)).collect(Collectors.joining(" "));
    }

    private static String quoted(String word, boolean isWindows) {
        String printable = Excerpt.of(word, Integer.MAX_VALUE);
        if (isWindows) {
            // Backslashes before a quote are doubled there, or the last of them would escape it.
            return PLAIN.matcher(word.replace('\\', '/')).matches() && !word.contains(",")
                    ? word
                    : '"' + printable.replaceAll("(\\\\+)(?=\"|$)", "$1$1").replace("\"", "\\\"") + '"';
        } else if (!printable.equals(word)) {
            // Only in these quotes does a shell turn escapes back into characters.
            return "$'" + Excerpt.of(word.replace("\\", "\\\\").replace("'", "\\'"), Integer.MAX_VALUE) + "'";
        }
        return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
