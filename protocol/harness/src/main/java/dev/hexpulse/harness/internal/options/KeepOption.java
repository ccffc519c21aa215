package dev.hexpulse.harness.internal.options;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag {@code --keep}. It is a picocli mixin. */
public final class KeepOption {
    /** The flag's name. */
    public static final String NAME = "--keep";

    @Option(
            names = NAME,
            paramLabel = "DIR",
            description = "Writes a file for each round into this folder, with each seat's input, answer, standard"
                    + " error and time on each turn. The commands view, input and repeat open it.")
    @Nullable
    Path folder;

    /** Returns the folder, if the user gave one. */
    public Optional<Path> folder() {
        return Optional.ofNullable(folder);
    }
}
