package dev.hexpulse.json.internal.files;

import dev.hexpulse.json.internal.JsonFault;
import dev.hexpulse.json.internal.JsonInput;
import java.nio.file.Path;
import java.util.function.Function;

/**
 * One JSON object of a file, and where it starts.
 *
 * @param whole false if the file ended inside it
 */
public record Document(String json, Path file, long line, long column, boolean whole) {
    /** Reads it, and names a fault by its place in the file. */
    public <T> T parse(Function<JsonInput, T> reader) throws FileFault {
        try {
            return JsonInput.parse(json, reader);
        } catch (JsonFault e) {
            throw fault(e.line(), e.column(), e.path(), e.problem());
        }
    }

    /** Moves a place within the document to its place within the file. */
    public FileFault fault(int ownLine, int ownColumn, String path, String problem) {
        return new FileFault(
                file,
                line + ownLine - 1,
                ownLine == 1 ? column + ownColumn - 1 : ownColumn,
                path.equals("$") ? problem : path + ": " + problem,
                !whole);
    }
}
