package dev.hexpulse.cli;

import dev.hexpulse.client.Player;
import dev.hexpulse.client.files.SavedReplies;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.DatsPulseJson;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A bot's answers to replies that were saved. */
@Command(
        name = "repeat",
        description = "Feeds saved replies to a bot, and prints one /api/move body for each.",
        sortOptions = false)
final class RepeatCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "Replies of /api/arena, as JSON or Python dicts, gzipped or not.")
    Path file = Path.of("");

    @Option(names = "--bot", paramLabel = "BOT", description = "A name or a class. Default: the default bot.")
    @Nullable
    String bot;

    @Mixin
    RulesOption rulesFile = new RulesOption();

    private final Roster roster;
    private final Terminal terminal;

    RepeatCommand(Roster roster, Terminal terminal) {
        this.roster = roster;
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Exception {
        Player player = new Player(roster.find(bot).bots(), rulesFile.rules());
        return terminal.withBotOutputDiverted(() -> {
            try (SavedReplies replies = SavedReplies.open(file)) {
                for (Optional<Arena> reply = replies.next(); reply.isPresent(); reply = replies.next()) {
                    terminal.result(DatsPulseJson.write(player.play(reply.get())));
                }
            }
            return 0;
        });
    }
}
