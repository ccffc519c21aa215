package dev.hexpulse.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of the commands that run one bot. */
final class BotOption {
    @Option(names = "--bot", paramLabel = "BOT", description = "A name or a class. Default: the default bot.")
    @Nullable
    String name;

    @Mixin
    RulesOption rulesFile = new RulesOption();
}
