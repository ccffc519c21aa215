package dev.hexpulse.harness.internal.sources;

import dev.hexpulse.json.internal.files.OutputFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Replaces the characters of a file from {@code start} up to, but not including, {@code end}. */
public record SourceEdit(JavaSource file, int start, int end, String newText) {
    /** Returns the text that it replaces. */
    public String oldText() {
        return file.text.substring(start, end);
    }

    /** Returns its file and line. */
    public String place() {
        return file.place(start);
    }

    /** Makes all edits. If one file cannot be written, it restores those that it has written before. */
    public static void applyAll(List<SourceEdit> edits) throws IOException {
        Map<JavaSource, List<SourceEdit>> byFile = edits.stream()
                .collect(Collectors.groupingBy(SourceEdit::file, LinkedHashMap::new, Collectors.toList()));
        List<JavaSource> written = new ArrayList<>();
        try {
            for (Map.Entry<JavaSource, List<SourceEdit>> file : byFile.entrySet()) {
                replace(file.getKey().path(), file.getKey().edited(file.getValue()));
                written.add(file.getKey());
            }
        } catch (IOException e) {
            for (JavaSource file : written) {
                replace(file.path(), file.original());
            }
            throw e;
        }
    }

    private static void replace(Path file, byte[] content) throws IOException {
        try (OutputFile output = OutputFile.claim(file)) {
            output.replace(out -> out.write(content));
        }
    }
}
