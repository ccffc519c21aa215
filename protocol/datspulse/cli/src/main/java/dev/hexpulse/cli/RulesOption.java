package dev.hexpulse.cli;

import dev.hexpulse.client.files.RulesFile;
import dev.hexpulse.protocol.Rules;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that changes the rules. */
final class RulesOption {
    @Option(
            names = "--rules",
            paramLabel = "FILE",
            description = "A JSON file of the constants that differ from the finals.")
    @Nullable
    Path file;

    Rules rules() throws IOException {
        return file == null ? Rules.FINALS : RulesFile.read(file);
    }
}
