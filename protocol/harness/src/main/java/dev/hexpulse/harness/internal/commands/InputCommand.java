package dev.hexpulse.harness.internal.commands;

import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.harness.internal.transcript.KeptRound;
import dev.hexpulse.harness.internal.usage.UsageException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code input}, which prints exactly the bytes that a seat read. */
@Command(
        name = "input",
        description = "Prints what a seat of a kept round read on standard input, and nothing else.",
        sortOptions = false)
public final class InputCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "What --keep or --record has written.")
    Path file = Path.of("");

    @Option(names = "--seat", paramLabel = "N", description = "The seat, counted from 0.")
    @Nullable
    Integer number;

    @Option(
            names = "--turn",
            paramLabel = "T",
            description = "Prints all input up to the end of this turn, counted from 1. Default: the last.")
    int last = Integer.MAX_VALUE;

    private final Terminal terminal;

    /** Prints to this terminal. */
    public InputCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        UsageException.requireRange("--turn", last, 1, Integer.MAX_VALUE);
        KeptRound round = KeptRound.read(file);
        KeptRound.Seat seat = SeatChoice.of(round, file, number);
        SeatChoice.requireInput(round, seat, file);
        SeatChoice.upTo(seat, last).turns().forEach(turn -> terminal.out().writeBytes(turn.input()));
        terminal.out().flush();
        int recorded =
                seat.turns().stream().mapToInt(KeptRound.Turn::number).max().orElse(0);
        if (round.isCutShort()) {
            terminal.message("warning: " + file + " is cut short; the turns before that were printed");
        } else if (last != Integer.MAX_VALUE && last > recorded) {
            terminal.message("warning: seat " + seat.number() + " has no turn after turn " + recorded);
        }
        return 0;
    }
}
