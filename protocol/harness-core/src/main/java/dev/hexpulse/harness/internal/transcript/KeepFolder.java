package dev.hexpulse.harness.internal.transcript;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/**
 * The folder of {@code --keep}, with one file for each round. A round is written to a hidden file, which gets its name
 * only when it is whole. Several threads and processes may share the folder.
 */
public final class KeepFolder {
    private static final String SUFFIX = ".jsonl.gz";
    private static final int MAX_NAME_OF_BOT = 24;
    private static final int MAX_NAMES = 100;
    private static final int HASH_BYTES = 5;
    private static final int BUFFER_BYTES = 1 << 14;
    private static final Set<Path> DRAFTS = ConcurrentHashMap.newKeySet();

    static {
        Runnable deleteDrafts = () -> DRAFTS.forEach(draft -> draft.toFile().delete());
        Runtime.getRuntime().addShutdownHook(new Thread(deleteDrafts, "hexpulse-drafts"));
    }

    private final Path folder;

    private KeepFolder(Path folder) {
        this.folder = folder;
    }

    /** Makes the folder if it is missing, and checks that it can be written. */
    public static KeepFolder claim(Path folder) throws IOException {
        KeepFolder kept = new KeepFolder(folder);
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new IOException(folder + ": this is a file; --keep needs a folder");
        }
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Files.delete(Files.createFile(kept.newDraft()));
        } catch (IOException e) {
            throw kept.failure(e);
        }
        return kept;
    }

    /**
     * Returns the file of a round, such as {@code seed-3-new-vs-old-1f0c9a77b2.jsonl.gz}. The same round always gets
     * the same name, and every shell and file system takes it as it is.
     *
     * @param bots in the order of the teams
     * @param identity all else that tells two rounds apart, such as the rules and the bots' code
     */
    public Path fileOf(long seed, List<String> bots, String identity) {
        String names = bots.stream()
                .map(bot -> cut(bot.replaceAll("[^A-Za-z0-9_]+", "_"), MAX_NAME_OF_BOT))
                .collect(Collectors.joining("-vs-"));
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256")
                    .digest((String.join("\0", bots) + "\0" + identity).getBytes(StandardCharsets.UTF_8));
            return folder.resolve("seed-" + seed + "-" + cut(names, MAX_NAMES) + "-"
                    + HexFormat.of().formatHex(hash, 0, HASH_BYTES) + SUFFIX);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    /** Returns the file that a round gets instead if its referee fails. */
    public static Path unfinished(Path file) {
        return file.resolveSibling("unfinished-" + file.getFileName());
    }

    private static String cut(String text, int length) {
        return text.substring(0, Math.min(text.length(), length));
    }

    /** Starts to write a file of {@link #fileOf}. If the sink is closed before it is finished, nothing is left. */
    public TranscriptSink open(Path file) throws IOException {
        try {
            return new Draft(file);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private Path newDraft() {
        return folder.resolve("." + UUID.randomUUID() + ".hexpulse-draft");
    }

    private IOException failure(IOException cause) {
        String reason = cause instanceof FileSystemException refusal
                ? Objects.requireNonNullElse(refusal.getReason(), "it is missing, or access was refused")
                : cause.getMessage();
        return new IOException(
                folder + ": rounds cannot be kept in this folder (" + reason + "); choose another for --keep", cause);
    }

    /** One gzip stream for the whole round, which is several times smaller and faster than one for each line. */
    private final class Draft implements TranscriptSink {
        private final Path file;
        private final Path draft = newDraft();
        private final Writer out;

        Draft(Path file) throws IOException {
            this.file = file;
            DRAFTS.add(draft);
            GZIPOutputStream gzip =
                    new GZIPOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), BUFFER_BYTES) {
                        {
                            def.setLevel(Deflater.BEST_SPEED);
                        }
                    };
            out = new BufferedWriter(new OutputStreamWriter(gzip, StandardCharsets.UTF_8));
        }

        @Override
        public void write(String json) throws IOException {
            try {
                out.write(json);
                out.write('\n');
            } catch (IOException e) {
                throw failure(e);
            }
        }

        @Override
        public boolean wantsFilm() {
            return true;
        }

        @Override
        public void finish(boolean isPlayed) throws IOException {
            try {
                out.close();
                Files.move(draft, isPlayed ? file : unfinished(file), StandardCopyOption.ATOMIC_MOVE);
                if (isPlayed) {
                    Files.deleteIfExists(unfinished(file));
                }
            } catch (IOException e) {
                throw failure(e);
            }
        }

        @Override
        public void close() throws IOException {
            try {
                out.close();
            } catch (IOException e) {
                throw failure(e);
            } finally {
                Files.deleteIfExists(draft);
                DRAFTS.remove(draft);
            }
        }
    }
}
