package dev.hexpulse.client.files;

import dev.hexpulse.client.internal.FileExceptionTranslator;
import dev.hexpulse.client.internal.MessageReader;
import dev.hexpulse.json.internal.files.FileKind;
import dev.hexpulse.json.internal.files.InvalidFileException;
import dev.hexpulse.json.internal.files.JsonObjectReader;
import dev.hexpulse.json.internal.files.JsonObjectText;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.UnreadableFileException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Reads rules from a JSON file that lists only what differs from {@link Rules#FINALS}, such as <code>
 * {"turns": 100, "worker": {"capacity": 10}}</code>. Times are in seconds. It may have trailing commas, and comments as
 * in Java or after {@code #}. It may have any encoding that {@link SavedReplies} accepts.
 */
public final class RulesFile {
    private RulesFile() {}

    /**
     * Reads the whole file.
     *
     * @throws UnreadableFileException if it is missing or broken, a value is out of range, or a key is given twice or
     *     unknown; for an unknown key, the message suggests the right one
     */
    public static Rules read(Path file) throws IOException {
        try (JsonObjectReader documents = JsonObjectReader.typed(file)) {
            JsonObjectText first = documents
                    .next()
                    .orElseThrow(() -> new UnreadableFileException(file, "the file is empty; write {} for no change"));
            Optional<FileKind> kind = FileKind.of(first);
            if (kind.isPresent()) {
                throw new UnreadableFileException(
                        file, "this is a " + kind.get().noun() + ", not rules such as {\"turns\": 100}");
            }
            Rules rules = MessageReader.read(first, Rules.class);
            if (documents.next().isPresent()) {
                throw new UnreadableFileException(file, "the file holds several objects; put all rules into one");
            }
            return rules;
        } catch (InvalidFileException fault) {
            throw FileExceptionTranslator.translated(fault);
        }
    }
}
