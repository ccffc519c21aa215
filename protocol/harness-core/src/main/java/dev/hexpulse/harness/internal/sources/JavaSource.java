package dev.hexpulse.harness.internal.sources;

import dev.hexpulse.harness.internal.sources.JavaLexer.Lexeme;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/**
 * One source file, read without knowing its encoding. Each code unit of 1, 2 or 4 bytes becomes one character. That is
 * right for the ASCII of Java's syntax, and an edit then leaves all other bytes as they are.
 */
public final class JavaSource {
    private static final String UTF_8_MARK = "\u00ef\u00bb\u00bf";

    final String text;
    final List<Lexeme> tokens;

    private final Path path;
    private final byte[] bytes;
    private final int unitBytes;
    private final boolean isBigEndian;

    JavaSource(Path path) throws IOException {
        this.path = path;
        bytes = Files.readAllBytes(path);
        // A source starts with a byte order mark or with ASCII, so its first bytes tell the size of a unit.
        isBigEndian = byteAt(0) == 0 || (byteAt(0) == 0xFE && byteAt(1) == 0xFF);
        if ((byteAt(0) == 0 && byteAt(1) == 0) || (byteAt(2) == 0 && byteAt(3) == 0)) {
            unitBytes = 4;
        } else {
            unitBytes = isBigEndian || byteAt(1) == 0 || (byteAt(0) == 0xFF && byteAt(1) == 0xFE) ? 2 : 1;
        }
        char[] units = new char[bytes.length / unitBytes];
        for (int i = 0; i < units.length; i++) {
            long unit = 0;
            for (int part = 0; part < unitBytes; part++) {
                unit = unit << 8 | byteAt(i * unitBytes + (isBigEndian ? part : unitBytes - 1 - part));
            }
            units[i] = (char) Math.min(unit, Character.MAX_VALUE);
        }
        text = new String(units);
        tokens = JavaLexer.split(text, text.startsWith(UTF_8_MARK) ? 3 : text.startsWith("\uFEFF") ? 1 : 0);
    }

    private int byteAt(int index) {
        return index < bytes.length ? bytes[index] & 0xFF : -1;
    }

    /** Returns the path under which it was found. */
    public Path path() {
        return path;
    }

    byte[] original() {
        return bytes.clone();
    }

    /** Returns the text of a token, or nothing if there is no such token. */
    String token(int index) {
        return index < 0 || index >= tokens.size() ? "" : tokens.get(index).text();
    }

    /** Returns the file and line of a character, as compilers print them. */
    String place(int index) {
        return path + ":" + text.substring(0, index).concat(".").lines().count();
    }

    /** Returns the file's bytes after edits that do not overlap, and whose new texts are ASCII. */
    byte[] edited(List<SourceEdit> edits) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int copied = 0;
        for (SourceEdit edit : edits.stream()
                .sorted(Comparator.comparingInt(SourceEdit::start))
                .toList()) {
            out.write(bytes, copied, edit.start() * unitBytes - copied);
            for (char c : edit.newText().toCharArray()) {
                byte[] unit = new byte[unitBytes];
                unit[isBigEndian ? unitBytes - 1 : 0] = (byte) c;
                out.writeBytes(unit);
            }
            copied = edit.end() * unitBytes;
        }
        out.write(bytes, copied, bytes.length - copied);
        return out.toByteArray();
    }
}
