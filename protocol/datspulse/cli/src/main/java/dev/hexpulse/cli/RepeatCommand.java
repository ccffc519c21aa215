package dev.hexpulse.cli;

import dev.hexpulse.client.Bot;
import dev.hexpulse.client.Player;
import dev.hexpulse.client.files.SavedReplies;
import dev.hexpulse.harness.internal.roster.BotCatalog;
import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.harness.internal.terminal.UsageException;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.DatsPulseJson;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A bot's answers to replies that were saved. */
@Command(
        name = "repeat",
        description = "Feeds saved replies or a recording to a bot, and prints one /api/move body for each.",
        sortOptions = false)
final class RepeatCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "FILE",
            description = "A recording, or replies of /api/arena as JSON or Python dicts, alone or in a log.")
    Path file = Path.of("");

    @Mixin
    BotOption bot = new BotOption();

    @Option(
            names = "--until",
            paramLabel = "TURN",
            description = "Stops after this turn, or before the first one past it.")
    int until = Integer.MAX_VALUE;

    @Option(
            names = "--explain",
            description = "Logs why each ant moves or stays; with --until, for the last turn only.")
    boolean explain;

    private final BotCatalog<Bot> roster;
    private final Terminal terminal;

    RepeatCommand(BotCatalog<Bot> roster, Terminal terminal) {
        this.roster = roster;
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Exception {
        UsageException.requireRange("--until", until, 1, Integer.MAX_VALUE);
        Player player = new Player(roster.find(bot.name), bot.rulesFile.rules());
        return terminal.withBotOutputDiverted(() -> {
            boolean stops = until != Integer.MAX_VALUE;
            try (SavedReplies replies = SavedReplies.open(file, this::warn)) {
                Optional<Arena> reply = replies.next();
                reply.filter(first -> first.turn() > until)
                        .ifPresent(first -> warn(file + ": its first turn, " + first.turn() + ", is past --until"));
                while (reply.isPresent() && reply.get().turn() <= until) {
                    terminal.result(DatsPulseJson.write(player.play(reply.get())));
                    if (!stops && !reply.get().isEmpty()) {
                        explainLastTurn(player);
                    }
                    reply = reply.get().turn() == until ? Optional.empty() : replies.next();
                }
            }
            if (stops) {
                explainLastTurn(player);
            }
            return 0;
        });
    }

    private void warn(String text) {
        terminal.message("warning: " + text);
    }

    private void explainLastTurn(Player player) {
        if (explain) {
            player.lastPlan().ants().forEach(ant -> terminal.message(ant.toString()));
        }
    }
}
