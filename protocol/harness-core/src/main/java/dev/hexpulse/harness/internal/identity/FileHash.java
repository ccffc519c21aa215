package dev.hexpulse.harness.internal.identity;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;

/** Hashes the content of a file. The file's name and folder do not matter. */
public final class FileHash {
    private FileHash() {}

    /** Returns the hash, or throws an exception whose message names the file. */
    public static String of(Path file) throws IOException {
        MessageDigest digest = CodeHash.digest();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw new IOException(file + ": cannot be read; check the name and the folder", e);
        }
        return CodeHash.text(digest);
    }
}
