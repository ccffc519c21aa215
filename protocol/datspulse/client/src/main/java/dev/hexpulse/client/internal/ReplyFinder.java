package dev.hexpulse.client.internal;

import dev.hexpulse.json.internal.Excerpt;
import dev.hexpulse.json.internal.files.Document;
import dev.hexpulse.json.internal.files.FileFault;
import dev.hexpulse.json.internal.files.FileKind;
import dev.hexpulse.json.internal.files.LogScanner;
import dev.hexpulse.json.internal.files.Outline;
import dev.hexpulse.json.internal.files.TextFile;
import dev.hexpulse.json.internal.files.Warnings;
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
 * Picks the arena replies out of a log. A reply that is broken is a fault, and whatever else might have been one gets a
 * warning. Warnings never quote the log's own text, which may hold a token.
 */
final class ReplyFinder {
    private static final Set<String> ERROR_KEYS = Set.of("code", "errCode", "message", "error", "errors");
    /** The number of the turn is no such trace, since loggers put it into objects of their own. */
    private static final Pattern TRACE_OF_REPLY =
            Pattern.compile("(?i)\\b(ants[\\\\\"']*+ *+[:=] *+\\[|(next_?turn_?in|spot)\\\\*+[\"']++ *+:)");

    private static final Pattern HTTP_ERROR = Pattern.compile("HTTP/[\\d.]++ ([45]\\d\\d)\\b");
    private static final int LONGEST_ERROR = 120;

    /** The status line of a refusal, whose body may yet say more. */
    private record Status(String code, long line) {}

    private final Path file;
    private final LogScanner scanner;
    private final Warnings warnings;
    private @Nullable Status status;
    /** The best explanations so far, should the file turn out to hold no reply. */
    private @Nullable FileFault firstFault;

    private @Nullable String otherContent;
    private boolean atFirstObject = true;

    ReplyFinder(TextFile text, Warnings warnings) {
        file = text.path();
        scanner = new LogScanner(text, this::inspectText);
        this.warnings = warnings;
    }

    /** Returns the next reply; empty at the end of the file. */
    Optional<Arena> next() throws FileFault {
        for (Optional<LogScanner.Find> find = scanner.next(); find.isPresent(); find = scanner.next()) {
            Document object = find.get().document();
            Outline outline = Outline.of(object);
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

    /** Says what the file holds, once it is known to hold no reply. */
    FileFault noReply() {
        if (firstFault != null) {
            return firstFault;
        }
        return new FileFault(
                file,
                (otherContent == null ? "the file holds no reply" : "the file holds " + otherContent + ", and no reply")
                        + " of /api/arena; save those as the server sends them, or use play --record");
    }

    /** A bot's own summary of a turn shares some keys with a reply, but has counts where that has lists. */
    private static boolean isReply(Outline outline) {
        boolean hasLists = outline.arrays().contains("ants") || outline.arrays().contains("map");
        long required = Stream.of("turnNo", "nextTurnIn", "score", "spot")
                .filter(outline::has)
                .count();
        return required == 4 || (hasLists && (required == 3 || outline.fault().isPresent()));
    }

    private boolean skipError(Document object, Outline outline) {
        if (!(ERROR_KEYS.containsAll(outline.keys()) || outline.has("errCode"))
                || TRACE_OF_REPLY.matcher(object.json()).find()) {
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

    private void inspectOther(LogScanner.Find find, Outline outline) throws FileFault {
        Document object = find.document();
        if (outline.fault().isPresent()) {
            if (!find.closed()) {
                warnings.add(object.line(), "skipped an object that breaks off");
                noteFault(outline.fault().get());
            }
        } else if (outline.has("kind", "version")) {
            Optional<FileKind> kind = FileKind.of(object);
            if (kind.isPresent()) {
                throw new FileFault(
                        file,
                        "a " + kind.get().noun() + " starts on line " + object.line()
                                + ", behind other text; remove that text");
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
            } catch (FileFault e) {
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
        } else if (TRACE_OF_REPLY.matcher(text).find()) {
            warnings.add(line, "skipped what has keys of a reply, but is not a whole one in JSON");
            noteContent("on line " + line + " keys of a reply that is not whole or not JSON");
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

    private void noteFault(FileFault fault) {
        firstFault = firstFault == null && otherContent == null ? fault : firstFault;
    }

    private static <T> Optional<T> tryToRead(Document object, Class<T> type) {
        try {
            return Optional.of(MessageReader.read(object, type));
        } catch (FileFault e) {
            return Optional.empty();
        }
    }
}
