package dev.hexpulse.cli;

import dev.hexpulse.harness.internal.terminal.UsageException;
import dev.hexpulse.protocol.Rules;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that set a round's rules: a file, and its length. */
final class RoundRules {
    @Option(
            names = "--turns",
            paramLabel = "N",
            description = "The length of a round. Default: that of the rules, 300.")
    @Nullable
    Integer turns;

    @Mixin
    RulesOption file = new RulesOption();

    Rules over(Rules withoutFile) throws IOException {
        Rules rules = file.file == null ? withoutFile : file.rules();
        return turns == null
                ? rules
                : rules.toBuilder()
                        .turns(UsageException.requireRange("--turns", turns, 1, 1_000_000))
                        .build();
    }
}
