package dev.hexpulse.harness.internal.options;

import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Flags;
import dev.hexpulse.harness.internal.usage.UsageException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A game's own flags on one command. */
public final class FlagOptions {
    private final Map<Flag<?>, CommandLine.Model.ArgSpec> arguments = new LinkedHashMap<>();

    /** Adds flags to a command, or throws {@link IllegalArgumentException} if it has one of their names already. */
    public void addTo(CommandSpec command, List<Flag<?>> flags) {
        for (Flag<?> flag : flags) {
            String help = flag.description().replace("%", "%%");
            OptionSpec taken = command.findOption(flag.name());
            if (taken != null && flag.name().equals(KeepOption.NAME) && !arguments.containsValue(taken)) {
                // A game that has a flag of this name keeps it.
                command.remove(taken);
            }
            if (command.findOption(flag.name()) != null) {
                throw new IllegalArgumentException(
                        command.name() + " has a flag " + flag.name() + " already; give the game's another name");
            } else if (!flag.name().startsWith("--")) {
                int index = command.positionalParameters().size();
                arguments.put(
                        flag,
                        CommandLine.Model.PositionalParamSpec.builder()
                                .index(index + (flag.takesWords() ? "..*" : ""))
                                .required(!flag.takesWords())
                                .arity(flag.takesWords() ? "0..*" : "1")
                                .paramLabel(flag.takesWords() ? flag.label() : flag.name())
                                .description(help)
                                .type(flag.takesWords() ? String[].class : String.class)
                                .build());
            } else {
                arguments.put(
                        flag,
                        OptionSpec.builder(flag.name())
                                .paramLabel(flag.label())
                                .description(help)
                                .type(
                                        flag.takesWords()
                                                ? String[].class
                                                : flag.label().isEmpty() ? boolean.class : String.class)
                                .build());
            }
            command.add(Objects.requireNonNull(arguments.get(flag)));
        }
    }

    /** Returns the values that the user gave. */
    public Flags values() {
        Flags values = Flags.DEFAULTS;
        for (Map.Entry<Flag<?>, String> given : given().entrySet()) {
            Flags before = values;
            values = UsageException.reading(() -> before.with(given.getKey(), given.getValue()));
        }
        return values;
    }

    /** Returns those flags again, as words of a command. */
    public List<String> words() {
        return given().entrySet().stream()
                .map(given -> given.getKey().name().startsWith("--")
                        ? given.getKey().name() + "=" + given.getValue().replace('\0', ',')
                        : given.getValue())
                .toList();
    }

    /** Returns the flags that the user gave and that name a file, with that file. */
    Map<String, Path> files() {
        Map<String, Path> files = new LinkedHashMap<>();
        Flags values = values();
        for (Flag<?> flag : given().keySet()) {
            if (values.get(flag) instanceof Optional<?> value && value.orElse(null) instanceof Path file) {
                files.put(flag.name(), file);
            }
        }
        return files;
    }

    /** Refuses any of these flags that the user gave, since in this case it would be ignored. */
    public static void refuse(CommandSpec command, String when, List<String> flags) {
        for (String flag : flags) {
            UsageException.require(
                    !command.commandLine().getParseResult().hasMatchedOption(flag),
                    flag + " has no effect " + when + "; leave it out");
        }
    }

    private Map<Flag<?>, String> given() {
        Map<Flag<?>, String> given = new LinkedHashMap<>();
        arguments.forEach((flag, argument) -> {
            if (!argument.originalStringValues().isEmpty()
                    || !argument.typedValues().isEmpty()) {
                Object value = argument.getValue();
                given.put(flag, value instanceof String[] words ? String.join("\0", words) : String.valueOf(value));
            }
        });
        return given;
    }
}
