package dev.hexpulse.harness.internal.commands;

import dev.hexpulse.harness.command.CommandContext;
import dev.hexpulse.harness.command.GameCommand;
import dev.hexpulse.harness.command.ReplayOutput;
import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Flags;
import dev.hexpulse.harness.game.NamedBot;
import dev.hexpulse.harness.internal.options.FlagOptions;
import dev.hexpulse.harness.internal.options.GameSettings;
import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.harness.internal.terminal.TextTable;
import dev.hexpulse.harness.internal.text.ResultText;
import dev.hexpulse.harness.internal.usage.UsageException;
import dev.hexpulse.harness.internal.viewer.ReplayOutputs;
import dev.hexpulse.harness.result.MatchOutcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/**
 * One run of a command that a game has added.
 *
 * @param <B> the interface that the game's bots implement
 */
public record CustomCommand<B>(GameSettings<B> settings, Flags flags, Terminal terminal) implements CommandContext<B> {
    /** Returns the command in the form that picocli takes. */
    public static <B> CommandLine of(
            String name,
            String description,
            List<Flag<?>> flags,
            GameCommand<B> work,
            GameSettings<B> settings,
            Terminal terminal) {
        FlagOptions options = new FlagOptions();
        Callable<Integer> call = () -> {
            try {
                return work.run(new CustomCommand<>(settings, options.values(), terminal));
            } catch (IllegalArgumentException e) {
                throw new UsageException(String.valueOf(e.getMessage()));
            }
        };
        CommandSpec command = CommandSpec.wrapWithoutInspection(call).name(name);
        command.usageMessage().description(description.replace("%", "%%")).sortOptions(false);
        options.addTo(command, flags);
        // A free argument, such as a token, may start with a dash.
        return new CommandLine(command)
                .setStopAtPositional(flags.stream()
                        .anyMatch(flag -> flag.takesWords() && !flag.name().startsWith("--")));
    }

    @Override
    public NamedBot<B> findBot(String name) {
        return settings.bots().find(name.isEmpty() ? null : name);
    }

    @Override
    public void print(String text) {
        terminal.result(text);
    }

    @Override
    public void printIfPossible(String text) {
        terminal.resultIfPossible(text);
    }

    @Override
    public void log(String line) {
        terminal.message(line);
    }

    @Override
    public void status(String line, boolean isMilestone) {
        terminal.status(line, isMilestone);
    }

    @Override
    public void progress(int turn, int lastTurn, long bestScore) {
        terminal.roundProgress(turn, lastTurn, bestScore);
    }

    @Override
    public <T> T withBotOutputInLog(Callable<T> work) throws Exception {
        return terminal.withBotOutputDiverted(work);
    }

    @Override
    public ReplayOutput openReplay(Optional<Path> file, boolean watch) throws IOException {
        return ReplayOutputs.open(terminal, settings.replayFormat(), null, file.orElse(null), watch);
    }

    @Override
    public String table(List<String> headings, List<List<?>> rows) {
        TextTable table = new TextTable(headings);
        rows.forEach(table::add);
        return table.toString();
    }

    @Override
    public String standings(MatchOutcome round, Map<String, IntFunction<Object>> lastColumns) {
        return ResultText.of(round, settings.game()).table(lastColumns);
    }

    @Override
    public String json(MatchOutcome round, IntFunction<Map<String, String>> moreFields) {
        return ResultText.of(round, settings.game()).json(settings.headlines(), moreFields);
    }
}
