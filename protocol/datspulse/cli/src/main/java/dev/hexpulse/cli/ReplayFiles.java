package dev.hexpulse.cli;

import dev.hexpulse.client.internal.RecordingFormat;
import dev.hexpulse.client.internal.RoundFileReader;
import dev.hexpulse.client.internal.TurnNotes;
import dev.hexpulse.harness.command.ReplayFormat;
import dev.hexpulse.harness.command.ReplayOutput;
import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Flags;
import dev.hexpulse.json.internal.JsonInput;
import dev.hexpulse.json.internal.files.FileKind;
import dev.hexpulse.json.internal.files.InvalidFileException;
import dev.hexpulse.json.internal.files.JsonLinesWriter;
import dev.hexpulse.json.internal.files.JsonObjectText;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.simulator.internal.PartialReplayEncoder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** DatsPulse's own files as the viewer needs them: replays, recordings and saved replies. */
final class ReplayFiles implements ReplayFormat {
    private record Output(JsonLinesWriter file, Consumer<String> writer) implements ReplayOutput {
        @Override
        public void accept(String line) {
            writer.accept(line);
        }

        @Override
        public void close() throws IOException {
            file.close();
        }
    }

    @Override
    public ReplayOutput create(Path file, Consumer<String> log) throws IOException {
        JsonLinesWriter lines = JsonLinesWriter.claim(file, FileKind.REPLAY);
        return new Output(lines, lines.replacingWriter(log));
    }

    @Override
    public Consumer<String> toFilm(Consumer<String> film) {
        return new AntPainter(film);
    }

    @Override
    public List<Flag<?>> viewFlags() {
        return List.of(RulesSetup.RULES);
    }

    @Override
    public void read(Path file, Flags flags, Consumer<String> film, Consumer<String> log) throws IOException {
        Consumer<String> warn = text -> log.accept("warning: " + text);
        try (RoundFileReader round = RoundFileReader.open(file, warn)) {
            boolean anyTurn;
            if (round.is(FileKind.REPLAY) || round.is(FileKind.FILM)) {
                if (flags.get(RulesSetup.RULES).isPresent()) {
                    throw new IllegalArgumentException(
                            "--rules has no effect on a replay, which holds its own rules; leave it out");
                }
                anyTurn = round.is(FileKind.FILM) ? copyFilm(round, film) : paintReplay(round, new AntPainter(film));
            } else {
                PartialReplayEncoder replay =
                        new PartialReplayEncoder(new AntPainter(film), RulesSetup.rules(flags, Rules.FINALS));
                anyTurn = round.is(FileKind.RECORDING)
                        ? convertRecording(round, replay)
                        : convertReplies(file, round, replay, warn);
            }
            if (!anyTurn) {
                throw new InvalidFileException(file, "it has no whole turn of a running round to show");
            }
        }
    }

    /** A film gets here only from a pipe. */
    private static boolean copyFilm(RoundFileReader round, Consumer<String> film) throws IOException {
        int lines = 0;
        for (Optional<JsonObjectText> line = round.nextLine(); line.isPresent(); line = round.nextLine(), lines++) {
            film.accept(line.get().parse(JsonInput::compact));
        }
        return lines > 1;
    }

    private static boolean convertReplies(
            Path file, RoundFileReader round, PartialReplayEncoder replay, Consumer<String> warn) throws IOException {
        replay.startRound(String.valueOf(file.getFileName()));
        boolean anyTurn = false;
        try {
            for (Optional<Arena> reply = round.nextReply(); reply.isPresent(); reply = round.nextReply()) {
                replay.turn(reply.get(), MoveRequest.of(List.of()), TurnNotes.NONE);
                anyTurn |= !reply.get().isEmpty();
            }
        } catch (InvalidFileException e) {
            if (!anyTurn || !e.isCutShort()) {
                throw e;
            }
            warn.accept(e.getMessage() + "; the turns before it are shown");
        }
        return anyTurn;
    }

    private static boolean paintReplay(RoundFileReader round, AntPainter painter) throws IOException {
        boolean anyTurn = false;
        for (Optional<JsonObjectText> line = round.nextLine(); line.isPresent(); line = round.nextLine()) {
            anyTurn |= painter.paint(line.get());
        }
        return anyTurn;
    }

    /** A turn's orders follow its reply, so each reply waits for the next line. */
    private static boolean convertRecording(RoundFileReader round, PartialReplayEncoder replay) throws IOException {
        MoveRequest none = MoveRequest.of(List.of());
        Arena waiting = Arena.builder().build();
        boolean anyTurn = false;
        for (Optional<JsonObjectText> next = round.nextLine(); next.isPresent(); next = round.nextLine()) {
            RecordingFormat.Line line = RecordingFormat.read(next.get());
            if (line.orders() != null || line.round() != null || line.arena() != null) {
                replay.turn(waiting, line.orders() == null ? none : line.orders(), line.notes());
                waiting = line.arena() == null ? Arena.builder().build() : line.arena();
                anyTurn |= !waiting.isEmpty();
            }
            if (line.round() != null) {
                replay.startRound(line.round());
            }
        }
        replay.turn(waiting, none, TurnNotes.NONE);
        return anyTurn;
    }
}
