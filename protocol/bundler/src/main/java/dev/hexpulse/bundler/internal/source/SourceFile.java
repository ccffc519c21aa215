package dev.hexpulse.bundler.internal.source;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A decoded file. A wrong encoding is reported only when the file turns out to be needed.
 *
 * @param isDecoded whether all its bytes are valid in the encoding
 */
public record SourceFile(Path path, Source source, Charset encoding, boolean isDecoded) {
    private static final char REPLACEMENT = '\uFFFD';

    /** Reads a file in the encoding that its byte order mark shows, or else in the given one. */
    public static SourceFile read(Path path, Charset given, boolean isUsers) throws BundleException {
        byte[] bytes;
        try {
            bytes = Files.readAllBytes(path);
        } catch (IOException e) {
            throw new BundleException(path + ": cannot be read; check its permissions", e);
        }
        Charset encoding = markedEncoding(bytes).orElse(given);
        // NUL characters are what UTF-16 without a mark looks like in other encodings.
        String text = new String(bytes, encoding);
        boolean isDecoded = isValid(bytes, encoding)
                && !text.substring(0, Math.min(2, text.length())).contains("\0");
        text = isDecoded ? text : text.replace('\0', REPLACEMENT);
        return new SourceFile(
                path,
                Source.of(path.toString(), text.startsWith("\uFEFF") ? text.substring(1) : text, isUsers),
                encoding,
                isDecoded);
    }

    private static Optional<Charset> markedEncoding(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(3, bytes.length), StandardCharsets.ISO_8859_1);
        if (start.startsWith("\u00FE\u00FF") || start.startsWith("\u00FF\u00FE")) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        return start.equals("\u00EF\u00BB\u00BF") ? Optional.of(StandardCharsets.UTF_8) : Optional.empty();
    }

    private static boolean isValid(byte[] bytes, Charset encoding) {
        try {
            encoding.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /** Tells whether the bundler wrote this file. */
    public boolean isBundle() {
        return source.text().startsWith(Source.BUNDLE_HEADER);
    }

    /** Refuses a file whose code is in another encoding. If only comments are, it warns, since they are removed. */
    void requireDecoded(Consumer<String> warnings) throws BundleException {
        if (isDecoded) {
            return;
        }
        String cure = "; give its encoding with --encoding, such as --encoding windows-1251, or save it as " + encoding;
        for (SourceToken token : source.tokens()) {
            if (token.text().indexOf(REPLACEMENT) >= 0) {
                throw new BundleException(source.place(token.start()) + ": this file is not " + encoding + cure);
            }
        }
        warnings.accept(path + ": a comment is not " + encoding + ", which does not change the bundle" + cure);
    }
}
