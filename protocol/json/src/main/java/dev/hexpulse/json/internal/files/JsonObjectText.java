package dev.hexpulse.json.internal.files;

import dev.hexpulse.json.internal.InvalidJsonException;
import dev.hexpulse.json.internal.JsonInput;
import java.nio.file.Path;
import java.util.function.Function;

/**
 * The text of one JSON object from a file, with the line and the column where it starts.
 *
 * @param whole false if the file ended before the object's closing brace
 */
public record JsonObjectText(String json, Path file, long line, long column, boolean whole) {
    /** Parses the object. An error gives its line and column in the file. */
    public <T> T parse(Function<JsonInput, T> reader) throws InvalidFileException {
        try {
            return JsonInput.parse(json, reader);
        } catch (InvalidJsonException e) {
            throw fault(e.line(), e.column(), e.path(), e.problem());
        }
    }

    /** Makes an error whose line and column are converted from this document to the file. */
    public InvalidFileException fault(int lineInDocument, int columnInDocument, String path, String problem) {
        return new InvalidFileException(
                file,
                line + lineInDocument - 1,
                lineInDocument == 1 ? column + columnInDocument - 1 : columnInDocument,
                path.equals("$") ? problem : path + ": " + problem,
                !whole);
    }
}
