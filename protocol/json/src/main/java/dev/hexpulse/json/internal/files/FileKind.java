package dev.hexpulse.json.internal.files;

import dev.hexpulse.json.internal.JsonInput;
import dev.hexpulse.json.internal.JsonOutput;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** The kinds of file that Hexpulse writes. Each starts with a line that names the kind and the format's version. */
public enum FileKind {
    /** One team's view. */
    RECORDING("recording"),
    /** Everything. */
    REPLAY("replay"),
    /** What the viewer shows of any game. */
    FILM("film"),
    /** What a bot of any game saw and answered. */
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

    /** Returns the kind whose first line this is, and refuses one that is too new. */
    public static Optional<FileKind> of(Document first) throws FileFault {
        for (FileKind kind : values()) {
            if (kind.startsWith(first)) {
                return Optional.of(kind);
            }
        }
        return Optional.empty();
    }

    /** Returns what a message calls such a file, after "a". */
    public String noun() {
        return noun;
    }

    private String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the first line. */
    public String header() {
        return JsonOutput.text(out -> out.object()
                .field("kind", "hexpulse-" + word())
                .field("version", VERSION)
                .end());
    }

    /** Tells whether an object is the first line of this kind of file, and refuses one that is too new. */
    public boolean startsWith(Document first) throws FileFault {
        String name = "hexpulse-" + word();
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

    /** Reads the first line of a file that is about to be written to, and refuses any file that is not of this kind. */
    public Document requireHeader(Documents documents, Path file) throws FileFault {
        var other =
                new FileFault(file, "it exists and is not a " + noun + ", so it is left alone; choose another name");
        Optional<Document> first;
        try {
            first = documents.next();
        } catch (FileFault e) {
            other.initCause(e);
            throw other;
        }
        if (first.isEmpty() || !startsWith(first.get())) {
            throw other;
        }
        return first.get();
    }
}
