package dev.hexpulse.harness.internal.text;

import dev.hexpulse.harness.internal.options.RestartCommand;
import dev.hexpulse.harness.internal.repeat.DebugSession;
import dev.hexpulse.harness.internal.transcript.KeptRound;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The commands that stop a debugger in a turn of a kept round.
 *
 * @param turn that of the bot's first failure, or else its last
 * @param failure what the bot did on that turn; empty if it did not fail
 * @param commands {@code repeat}, and for a bot in Java the one that attaches the debugger
 */
public record DebugCommands(int turn, String failure, List<String> commands) {
    private static final Pattern JVM = Pattern.compile("(?i)\\b(javaw?|kotlin|scala)\\b");

    /**
     * Finds the seat in which a bot failed first, or else its first seat. It is empty if the bot has no turn.
     *
     * @param botFlags the words that give that bot to {@code repeat}; empty if it cannot be repeated
     */
    public static Optional<DebugCommands> of(KeptRound round, Path file, String bot, List<String> botFlags) {
        return round.seats().stream()
                .filter(seat -> !botFlags.isEmpty()
                        && seat.bot().equals(bot)
                        && !seat.turns().isEmpty())
                .min(Comparator.comparingInt(
                        seat -> seat.firstFailure().map(KeptRound.Turn::number).orElse(Integer.MAX_VALUE)))
                .map(seat -> of(seat, file, botFlags));
    }

    private static DebugCommands of(KeptRound.Seat seat, Path file, List<String> botFlags) {
        KeptRound.Turn turn =
                seat.firstFailure().orElse(seat.turns().get(seat.turns().size() - 1));
        List<String> words =
                new ArrayList<>(List.of("repeat", file.toString(), "--seat", Integer.toString(seat.number())));
        words.addAll(botFlags);
        words.addAll(List.of("--debug", "--until", Integer.toString(turn.number())));
        String repeat = RestartCommand.with(words).toString();
        boolean isJava = !seat.isProgram() || botFlags.stream().anyMatch(JVM.asPredicate());
        return new DebugCommands(
                turn.number(),
                Optional.ofNullable(turn.reply().failure()).orElse(""),
                isJava ? List.of(repeat, DebugSession.attachCommand(DebugSession.USUAL_PORT)) : List.of(repeat));
    }

    /** Returns a sentence that leads to the commands, without its colon. */
    public String purpose() {
        return (failure.isEmpty()
                        ? "To stop a debugger in its last turn, or in another turn that you give to --until"
                        : "To stop a debugger in turn " + turn + ", where it " + ReportText.name(failure))
                + (commands.size() == 1
                        ? ", run this, which says where to attach it"
                        : ", run the first command, and then the second in another terminal");
    }
}
