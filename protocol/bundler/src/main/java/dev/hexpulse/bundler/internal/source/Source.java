package dev.hexpulse.bundler.internal.source;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The text of one source file, with its Unicode escapes decoded and every line ending in LF. */
public final class Source {
    /** The start of every bundle. A file that starts with it is never read as a source, and may be replaced. */
    public static final String BUNDLE_HEADER = "// Bundled by Hexpulse";

    private final String label;
    private final String text;
    private final boolean isUsers;
    private final List<SourceToken> tokens;

    private Source(String label, String text, boolean isUsers) {
        this.label = label;
        this.text = text;
        this.isUsers = isUsers;
        tokens = SourceToken.split(text);
    }

    /** Takes the text as it stands in a file, and a label that names the file in messages. */
    public static Source of(String label, String text, boolean isUsers) {
        return new Source(
                label, UnicodeEscapes.decode(text).replace("\r\n", "\n").replace('\r', '\n'), isUsers);
    }

    /** Returns the name of the file in messages. */
    public String label() {
        return label;
    }

    /** Returns the text to which all positions refer. */
    public String text() {
        return text;
    }

    /** Returns true for the user's code, and false for the SDK's. */
    public boolean isUsers() {
        return isUsers;
    }

    /** Returns the tokens in the order of the text. */
    public List<SourceToken> tokens() {
        return tokens;
    }

    /** Returns the text of the token with an index, or an empty string if there is no such token. */
    public String word(int token) {
        return token >= 0 && token < tokens.size() ? tokens.get(token).text() : "";
    }

    /** Returns the index of the first token that starts at or after a position. */
    public int tokenAt(long position) {
        int found = Collections.binarySearch(
                tokens,
                new SourceToken((int) position, (int) position, ""),
                Comparator.comparingInt(SourceToken::start));
        return found < 0 ? -found - 1 : found;
    }

    /** Returns a position as messages show it, such as {@code Player.java:12}. */
    public String place(long position) {
        return label + ":"
                + (1 + text.chars().limit(position).filter(c -> c == '\n').count());
    }

    /** Returns a copy with spaces in place of some tokens, so that all line numbers stay the same. */
    Source without(BitSet removed) {
        if (removed.isEmpty()) {
            return this;
        }
        char[] chars = text.toCharArray();
        removed.stream().mapToObj(tokens::get).forEach(token -> {
            for (int at = token.start(); at < token.end(); at++) {
                chars[at] = chars[at] == '\n' ? '\n' : ' ';
            }
        });
        return new Source(label, new String(chars), isUsers);
    }
}
