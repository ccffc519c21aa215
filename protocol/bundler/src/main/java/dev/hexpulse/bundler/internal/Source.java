package dev.hexpulse.bundler.internal;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import javax.tools.SimpleJavaFileObject;
import org.jspecify.annotations.Nullable;

/** One source file, as the compiler sees it. Its lines end in LF. */
final class Source extends SimpleJavaFileObject {
    final String label;
    final String text;
    final boolean isUsers;
    private @Nullable List<Token> tokens;

    Source(String label, String text, boolean isUsers) {
        super(URI.create("text:///" + URLEncoder.encode(label, StandardCharsets.UTF_8)), Kind.SOURCE);
        this.label = label;
        this.text = text.replace("\r\n", "\n").replace('\r', '\n');
        this.isUsers = isUsers;
    }

    /** Takes UTF-8, UTF-16 behind its mark, and else what Windows writes in the west. */
    static Source read(Path file, boolean isUsers) throws IOException {
        byte[] bytes;
        try {
            bytes = Files.readAllBytes(file);
        } catch (IOException e) {
            throw new IOException(file + ": cannot be read; check that it is yours", e);
        }
        boolean isWide = bytes.length > 1 && bytes[0] < 0 && bytes[0] >= -2 && bytes[0] + bytes[1] == -3;
        String text;
        try {
            text = (isWide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        return new Source(file.toString(), text.startsWith("\uFEFF") ? text.substring(1) : text, isUsers);
    }

    boolean isBundle() {
        return text.startsWith(BundleFile.MARK);
    }

    List<Token> tokens() {
        tokens = tokens == null ? Token.split(text) : tokens;
        return tokens;
    }

    /** Returns the place of the first token that starts at or after a position. */
    int tokenAt(long position) {
        int found = Collections.binarySearch(
                tokens(), new Token((int) position, ""), Comparator.comparingInt(Token::start));
        return found < 0 ? -found - 1 : found;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
        return !simpleName.endsWith("-info");
    }
}
