package dev.hexpulse.client.internal;

import dev.hexpulse.json.internal.Excerpt;
import dev.hexpulse.json.internal.files.FileKind;
import dev.hexpulse.json.internal.files.FileWarnings;
import dev.hexpulse.json.internal.files.InvalidFileException;
import dev.hexpulse.json.internal.files.JsonObjectText;
import dev.hexpulse.json.internal.files.LogScanner;
import dev.hexpulse.json.internal.files.ObjectKeys;
import dev.hexpulse.json.internal.files.TextFileReader;
import dev.hexpulse.protocol.ApiError;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.Rules;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the arena replies in a log file. A broken reply is an error. Other text that might have been a reply causes a
 * warning. Warnings never quote the log's own text, because it may contain a token.
 */
final class ReplyFinder {
    private static final Set<String> ERROR_KEYS = Set.of("code", "errCode", "message", "error", "errors");
    /**
     * Keys that only a reply has. {@code turnNo} is not one of them, because loggers also put it in their own objects.
     */
    private static final Pattern REPLY_KEYS =
            Pattern.compile("(?i)\\b(ants[\\\\\"']*+ *+[:=] *+\\[|(next_?turn_?in|spot)\\\\*+[\"']++ *+:)");

    private static final Pattern HTTP_ERROR = Pattern.compile("HTTP/[\\d.]++ ([45]\\d\\d)\\b");
    private static final int LONGEST_ERROR = 120;

    /** An HTTP error status that is not reported yet, because its body may follow with a better message. */
    private record Status(String code, long line) {}

    private final Path file;
    private final LogScanner scanner;
    private final FileWarnings warnings;
    private @Nullable Status status;
    /** This and {@code otherContent} explain the error if the file turns out to contain no reply. */
    private @Nullable InvalidFileException firstFault;

    private @Nullable String otherContent;
    private boolean atFirstObject = true;

    ReplyFinder(TextFileReader text, FileWarnings warnings) {
        file = text.path();
        scanner = new LogScanner(text, this::inspectText);
        this.warnings = warnings;
    }

    /** Returns the next reply; empty at the end of the file. */
    Optional<Arena> next() throws InvalidFileException {
        for (Optional<LogScanner.Find> find = scanner.next(); find.isPresent(); find = scanner.next()) {
            JsonObjectText object = find.get().document();
            ObjectKeys outline = ObjectKeys.of(object);
            if (isReply(outline)) {
                reportStatus();
                return Optional.of(MessageReader.read(object, Arena.class));
            }
            if (!skipError(object, outline)) {
                inspectOther(find.get(), outline);
                scanner.enter();
            }
            atFirstObject = false;
        }
        reportStatus();
        return Optional.empty();
    }

    /** Returns the error for a file without any reply. Its message says what the file contains instead. */
    InvalidFileException noReply() {
        if (firstFault != null) {
            return firstFault;
        }
        return new InvalidFileException(
                file,
                (otherContent == null ? "the file holds no reply" : "the file holds " + otherContent + ", and no reply")
                        + " of /api/arena; save those as the server sends them, or use play --record");
    }

    /** A bot's own summary of a turn can have some of the same keys, but it has counts where a reply has arrays. */
    private static boolean isReply(ObjectKeys outline) {
        boolean hasLists = outline.arrays().contains("ants") || outline.arrays().contains("map");
        long required = Stream.of("turnNo", "nextTurnIn", "score", "spot")
                .filter(outline::has)
                .count();
        return required == 4 || (hasLists && (required == 3 || outline.fault().isPresent()));
    }

    private boolean skipError(JsonObjectText object, ObjectKeys outline) {
        if (!(ERROR_KEYS.containsAll(outline.keys()) || outline.has("errCode"))
                || REPLY_KEYS.matcher(object.json()).find()) {
            return false;
        }
        Optional<ApiError> error = tryToRead(object, ApiError.class);
        if (error.isPresent()) {
            String text = Excerpt.of(error.get().message(), LONGEST_ERROR);
            status = null;
            warnings.add(object.line(), "skipped an error reply: " + (text.isEmpty() ? "it has no text" : text));
            noteContent("an error reply (" + text + ")");
        }
        return error.isPresent();
    }

    private void inspectOther(LogScanner.Find find, ObjectKeys outline) throws InvalidFileException {
        JsonObjectText object = find.document();
        if (outline.fault().isPresent()) {
            if (!find.closed()) {
                warnings.add(object.line(), "skipped an incomplete object");
                noteFault(outline.fault().get());
            }
        } else if (outline.has("kind", "version")) {
            Optional<FileKind> kind = FileKind.of(object);
            if (kind.isPresent()) {
                throw new InvalidFileException(
                        file,
                        "a " + kind.get().noun() + " starts on line " + object.line()
                                + ", after other text; remove that text");
            }
        } else if (outline.keys().equals(Set.of("message", "time"))) {
            noteContent("the event log of /api/logs");
        } else if (outline.has("moves")) {
            noteContent("requests to /api/move");
        } else if (outline.has("realm", "lobbyEndsIn")) {
            noteContent("a reply of /api/register");
        } else if (outline.has("rounds", "now")) {
            noteContent("the schedule of /api/rounds");
        } else if (firstFault == null && (outline.has("turnNo") || outline.has("ants"))) {
            try {
                MessageReader.read(object, Arena.class);
            } catch (InvalidFileException e) {
                noteFault(e);
            }
        } else if (atFirstObject && tryToRead(object, Rules.class).isPresent()) {
            noteContent("rules, as --rules takes them");
        }
    }

    private void inspectText(CharSequence text, long line) {
        Matcher refusal = HTTP_ERROR.matcher(text);
        if (refusal.find()) {
            reportStatus();
            status = new Status(refusal.group(1), line);
        } else if (REPLY_KEYS.matcher(text).find()) {
            warnings.add(line, "skipped text that has the keys of a reply, but is incomplete or not JSON");
            noteContent("text on line " + line + " that looks like a reply but is incomplete or not JSON");
        }
    }

    private void reportStatus() {
        if (status != null) {
            warnings.add(status.line(), "skipped an error reply: HTTP status " + status.code());
            noteContent("an error reply (HTTP status " + status.code() + ")");
            status = null;
        }
    }

    private void noteContent(String content) {
        otherContent = otherContent == null ? content : otherContent;
    }

    private void noteFault(InvalidFileException fault) {
        firstFault = firstFault == null && otherContent == null ? fault : firstFault;
    }

    private static <T> Optional<T> tryToRead(JsonObjectText object, Class<T> type) {
        try {
            return Optional.of(MessageReader.read(object, type));
        } catch (InvalidFileException e) {
            return Optional.empty();
        }
    }
}
