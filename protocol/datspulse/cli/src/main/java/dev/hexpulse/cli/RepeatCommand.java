package dev.hexpulse.cli;

import dev.hexpulse.client.Bot;
import dev.hexpulse.client.Player;
import dev.hexpulse.client.files.SavedReplies;
import dev.hexpulse.harness.command.CommandContext;
import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Flags;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.DatsPulseJson;
import dev.hexpulse.protocol.Rules;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The command {@code repeat}, which feeds saved replies of the server to a bot. */
final class RepeatCommand {
    private static final Flag<Optional<Path>> FILE =
            Flag.file("FILE", "A recording, or replies of /api/arena as JSON or Python dicts, alone or in a log.");
    private static final Flag<Optional<Integer>> UNTIL = Flag.optionalWhole(
            "--until", 1, Integer.MAX_VALUE, "Stops after this turn, or before the first later one.");
    private static final Flag<Boolean> EXPLAIN =
            Flag.toggle("--explain", "Logs why each ant moves or stays; with --until, for the last turn only.");

    static final List<Flag<?>> FLAGS = List.of(FILE, RulesSetup.BOT, RulesSetup.RULES, UNTIL, EXPLAIN);

    private RepeatCommand() {}

    static int run(CommandContext<Bot> context) throws Exception {
        Flags flags = context.flags();
        Path file = flags.get(FILE).orElseThrow();
        int until = flags.get(UNTIL).orElse(Integer.MAX_VALUE);
        Player player = new Player(context.findBot(flags.get(RulesSetup.BOT)), RulesSetup.rules(flags, Rules.FINALS));
        Consumer<String> warn = text -> context.log("warning: " + text);
        Runnable explain = () -> {
            if (flags.get(EXPLAIN)) {
                player.lastPlan().ants().forEach(ant -> context.log(ant.toString()));
            }
        };
        return context.withBotOutputInLog(() -> {
            try (SavedReplies replies = SavedReplies.open(file, warn)) {
                Optional<Arena> reply = replies.next();
                reply.filter(first -> first.turn() > until)
                        .ifPresent(
                                first -> warn.accept(file + ": its first turn, " + first.turn() + ", is past --until"));
                while (reply.isPresent() && reply.get().turn() <= until) {
                    context.print(DatsPulseJson.write(player.play(reply.get())));
                    if (flags.get(UNTIL).isEmpty() && !reply.get().isEmpty()) {
                        explain.run();
                    }
                    reply = reply.get().turn() == until ? Optional.empty() : replies.next();
                }
            }
            if (flags.get(UNTIL).isPresent()) {
                explain.run();
            }
            return 0;
        });
    }
}
