package dev.hexpulse.json.internal.files;

import dev.hexpulse.json.internal.JsonInput;
import dev.hexpulse.json.internal.JsonOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** The kinds of file that Hexpulse writes. Each starts with a line that names the kind and the format's version. */
public enum FileKind {
    /** What one team saw in its rounds. */
    RECORDING("recording"),
    /** The full state of a round, for all teams. */
    REPLAY("replay"),
    /** The pictures of a round of any game, for the viewer. */
    FILM("film"),
    /** The inputs and the answers of the bots of any game. */
    TRANSCRIPT("transcript"),
    /** The rounds of a search for a bot's best settings. */
    TUNING("tuning file"),
    /** The rounds of a tournament. */
    RESULTS("results file");

    private static final int VERSION = 1;

    private final String noun;

    FileKind(String noun) {
        this.noun = noun;
    }

    /** Returns the kind of file that has this first line, if any. Throws if its format version is newer than ours. */
    public static Optional<FileKind> of(JsonObjectText first) throws InvalidFileException {
        for (FileKind kind : values()) {
            if (kind.startsWith(first)) {
                return Optional.of(kind);
            }
        }
        return Optional.empty();
    }

    /** Returns the name of this kind in messages, such as "results file". */
    public String noun() {
        return noun;
    }

    private String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the first line of a file of this kind. */
    public String header() {
        return JsonOutput.text(out -> out.object()
                .field("kind", "hexpulse-" + id())
                .field("version", VERSION)
                .end());
    }

    /**
     * Tells whether an object is the first line of this kind of file. Throws if its format version is newer than ours.
     */
    public boolean startsWith(JsonObjectText first) throws InvalidFileException {
        String name = "hexpulse-" + id();
        return first.json().contains(name)
                && first.parse(in -> {
                    String kind = "";
                    int version = 0;
                    for (JsonInput.Fields fields = in.object(); fields.next(); ) {
                        switch (fields.name()) {
                            case "kind" -> kind = in.string();
                            case "version" -> version = in.integer();
                            default -> in.skip();
                        }
                    }
                    if (kind.equals(name) && version > VERSION) {
                        throw in.fault("this " + noun + " has format version " + version
                                + ", from a newer Hexpulse; upgrade to read it");
                    }
                    return kind.equals(name);
                });
    }

    /**
     * Tells whether a file is of this kind. A pipe can be read only once, so it is left unread and does not count, and
     * nor does a file that cannot be read.
     */
    public boolean isKindOf(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (JsonObjectReader lines = new JsonObjectReader(file)) {
            Optional<JsonObjectText> first = lines.nextComplete();
            return first.isPresent() && startsWith(first.get());
        } catch (IOException e) {
            // Whoever reads the file next can say better what is wrong.
            return false;
        }
    }

    /** Reads the first line of a file that we are about to write to. Throws if the file is not of this kind. */
    public JsonObjectText requireHeader(JsonObjectReader documents, Path file) throws InvalidFileException {
        var wrongKind = new InvalidFileException(
                file, "it exists and is not a " + noun + ", so it is left alone; choose another name");
        Optional<JsonObjectText> first;
        try {
            first = documents.next();
        } catch (InvalidFileException e) {
            wrongKind.initCause(e);
            throw wrongKind;
        }
        if (first.isEmpty() || !startsWith(first.get())) {
            throw wrongKind;
        }
        return first.get();
    }
}
