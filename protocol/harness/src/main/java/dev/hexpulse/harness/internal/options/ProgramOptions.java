package dev.hexpulse.harness.internal.options;

import dev.hexpulse.harness.internal.match.BotVariant;
import dev.hexpulse.harness.internal.process.ProgramCommand;
import dev.hexpulse.harness.internal.usage.UsageException;
import dev.hexpulse.json.internal.Excerpt;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for bots that are programs of their own. */
public final class ProgramOptions {
    @Option(
            names = "--bot",
            paramLabel = "NAME=CMD",
            description =
                    "Enters a program as a bot; repeat it for each. The command runs without a shell. In a game on a"
                            + " network, give HOST:PORT in its place for a bot that you start yourself.")
    List<String> bots = new ArrayList<>();

    @Option(
            names = "--logs",
            paramLabel = "DIR",
            description = "Keeps what programs print in this folder, a file for each round and program.")
    @Nullable
    Path logs;

    /** The bots of {@code --bots} on a contest's own referee. A game in Java has that flag in {@link BotOptions}. */
    List<String> chosen = List.of();

    /** Returns each bot as NAME=CMD: first those that were chosen, with their settings, and then the others. */
    private List<String> entries() {
        Map<String, String> byName = new LinkedHashMap<>();
        bots.forEach(bot -> byName.putIfAbsent(split(bot).getKey(), bot));
        List<String> entries = new ArrayList<>();
        List<String> others = new ArrayList<>(bots);
        for (String name : chosen) {
            String base = byName.containsKey(name)
                    ? name
                    : UsageException.reading(() -> BotVariant.parse(name)).bot();
            String entry = byName.get(base);
            if (entry == null) {
                throw new UsageException("--bots has '" + Excerpt.of(name)
                        + "', but no --bot has that name; add --bot \"" + Excerpt.of(base) + "=COMMAND\"");
            }
            entries.add(base.equals(name) ? entry : name + "=" + split(entry).getValue());
            others.removeIf(entry::equals);
        }
        entries.addAll(others);
        return entries;
    }

    /** Returns the names as they were given, repeats included. */
    public List<String> names() {
        return entries().stream().map(bot -> split(bot).getKey()).toList();
    }

    /** Returns the command of each name. */
    public Map<String, String> commands() {
        Map<String, String> commands = new LinkedHashMap<>();
        for (String bot : entries()) {
            Map.Entry<String, String> entry = split(bot);
            UsageException.reading(() -> ProgramCommand.parse(entry.getValue()));
            if (!commands.computeIfAbsent(entry.getKey(), name -> entry.getValue())
                    .equals(entry.getValue())) {
                throw new UsageException(
                        "two commands have the name '" + entry.getKey() + "'; give each --bot its own");
            }
        }
        return commands;
    }

    /** Returns the flags that enter these bots, as they were typed, so that their placeholders are kept. */
    List<String> flagsFor(List<String> names) {
        return bots.stream()
                .distinct()
                .filter(bot -> names.stream()
                        .anyMatch(name -> (name + ":").startsWith(split(bot).getKey() + ":")))
                .flatMap(bot -> Stream.of("--bot", bot))
                .toList();
    }

    /** Returns the flags that seat these bots in this order. */
    List<String> seatingFlags(List<String> names) {
        return names.stream()
                .flatMap(name -> entries().stream()
                        .filter(bot -> split(bot).getKey().equals(name))
                        .limit(1))
                .flatMap(bot -> Stream.of("--bot", bot))
                .toList();
    }

    /** Returns the flag that enters one bot into {@code repeat}; none if the bot is no program. */
    List<String> flagFor(String name) {
        if (commands().containsKey(name)) {
            return seatingFlags(List.of(name));
        }
        String command = commands()
                .get(UsageException.reading(() -> BotVariant.parse(name)).bot());
        return command == null ? List.of() : List.of("--bot", name + "=" + command);
    }

    /** Returns the name and the command of NAME=CMD. It is empty for a bot in Java, even one such as {@code a:k=1}. */
    public static Optional<Map.Entry<String, String>> parse(String bot) {
        return Pattern.compile("[^=:,]+(?:" + BotVariant.SETTING + ")*=")
                        .matcher(bot)
                        .lookingAt()
                ? Optional.of(split(bot))
                : Optional.empty();
    }

    /** Returns the name and the command of NAME=CMD. Settings of knobs in the name go into the command. */
    public static Map.Entry<String, String> split(String bot) {
        Matcher set =
                Pattern.compile("([^=:,]+(?:" + BotVariant.SETTING + ")+)=").matcher(bot);
        if (set.lookingAt()) {
            BotVariant variant =
                    UsageException.reading(() -> BotVariant.parse(set.group(1).strip()));
            return Map.entry(set.group(1).strip(), variant.fill(bot.substring(set.end())));
        }
        int equals = bot.indexOf('=');
        String name = bot.substring(0, Math.max(0, equals)).strip();
        if (name.isEmpty() || name.contains(",")) {
            throw new UsageException(
                    "--bot takes NAME=COMMAND with no comma in the name, such as --bot \"mine=python3 bot.py\"");
        }
        return Map.entry(name, bot.substring(equals + 1));
    }
}
