package dev.hexpulse.json.internal.files;

import java.util.HexFormat;

/**
 * Unescapes the content of a JSON or Python string, to read an object that a logger wrote as a string. An escaped line
 * end becomes a space, so that the line numbers in errors match the file.
 */
final class UnescapingSource implements ObjectCopier.Source {
    private final ObjectCopier.Source escaped;
    /** The second half of a character that takes two {@code char}s, or 0. */
    private char lowSurrogate;

    UnescapingSource(ObjectCopier.Source escaped) {
        this.escaped = escaped;
    }

    @Override
    public int read() throws InvalidFileException {
        if (lowSurrogate != 0) {
            char next = lowSurrogate;
            lowSurrogate = 0;
            return next;
        }
        int c = escaped.read();
        if (c != '\\') {
            return c;
        }
        c = escaped.read();
        return switch (c) {
            case 'n', 'r', 't' -> ' ';
            case 'x' -> readHex(2);
            case 'u' -> readHex(4);
            case 'U' -> readHex(8);
            default -> c;
        };
    }

    private int readHex(int digits) throws InvalidFileException {
        int value = 0;
        for (int i = 0; i < digits; i++) {
            int c = escaped.read();
            if (!HexFormat.isHexDigit(c)) {
                return c;
            }
            value = value * 16 + HexFormat.fromHexDigit(c);
        }
        if (Character.isSupplementaryCodePoint(value)) {
            lowSurrogate = Character.lowSurrogate(value);
            return Character.highSurrogate(value);
        }
        // No valid JSON has a raw NUL, so the parser refuses a value that is no character.
        return Character.isBmpCodePoint(value) ? value : 0;
    }
}
