package dev.hexpulse.cli;

import dev.hexpulse.client.internal.RecordingFormat;
import dev.hexpulse.client.internal.RoundFileReader;
import dev.hexpulse.client.internal.TurnNotes;
import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.harness.internal.terminal.UsageException;
import dev.hexpulse.harness.internal.viewer.ViewerPage;
import dev.hexpulse.json.internal.files.Document;
import dev.hexpulse.json.internal.files.FileFault;
import dev.hexpulse.json.internal.files.FileKind;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.simulator.internal.PartialReplayEncoder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The viewer page for a file. */
@Command(
        name = "view",
        description = "Writes one HTML file that shows a replay, a recording or saved replies.",
        sortOptions = false)
final class ViewCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "FILE",
            description = "A replay, a recording, or replies of /api/arena, alone or in a log.")
    Path file = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "PAGE",
            description = "Default: the file's name with .html, in the current folder.")
    @Nullable
    Path out;

    @Mixin
    RulesOption rulesFile = new RulesOption();

    private final Terminal terminal;

    ViewCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Path target = out != null ? out : ViewerPage.nameFor(file);
        try (ViewerPage page = ViewerPage.claim(target)) {
            fill(page);
            terminal.result(page.write().toString());
        }
        return 0;
    }

    private void fill(ViewerPage page) throws IOException {
        try (RoundFileReader round = RoundFileReader.open(file, this::warn)) {
            if (!addTurns(round, page)) {
                throw new FileFault(file, "it has no whole turn of a running round to show");
            }
        }
    }

    private void warn(String text) {
        terminal.message("warning: " + text);
    }

    /** Returns whether there was any. */
    private boolean addTurns(RoundFileReader round, ViewerPage page) throws IOException {
        if (round.is(FileKind.REPLAY) || round.is(FileKind.FILM)) {
            if (rulesFile.file != null) {
                throw new UsageException("--rules has no effect on a replay, which holds its own rules; leave it out");
            }
            return round.is(FileKind.FILM)
                    ? page.addFilm(round::nextLine)
                    : paintReplay(round, new AntPainter(page::add));
        }
        PartialReplayEncoder replay = new PartialReplayEncoder(new AntPainter(page::add), rulesFile.rules());
        return round.is(FileKind.RECORDING) ? convertRecording(round, replay) : convertReplies(round, replay);
    }

    private boolean convertReplies(RoundFileReader round, PartialReplayEncoder replay) throws IOException {
        replay.startRound(String.valueOf(file.getFileName()));
        boolean anyTurn = false;
        try {
            for (Optional<Arena> reply = round.nextReply(); reply.isPresent(); reply = round.nextReply()) {
                replay.turn(reply.get(), MoveRequest.of(List.of()), TurnNotes.NONE);
                anyTurn |= !reply.get().isEmpty();
            }
        } catch (FileFault e) {
            if (!anyTurn || !e.isCutShort()) {
                throw e;
            }
            warn(e.getMessage() + "; the turns before it are shown");
        }
        return anyTurn;
    }

    private static boolean paintReplay(RoundFileReader round, AntPainter painter) throws IOException {
        boolean anyTurn = false;
        for (Optional<Document> line = round.nextLine(); line.isPresent(); line = round.nextLine()) {
            anyTurn |= painter.paint(line.get());
        }
        return anyTurn;
    }

    /** A turn's orders follow its reply, so each reply waits for the next line. */
    private static boolean convertRecording(RoundFileReader round, PartialReplayEncoder replay) throws IOException {
        MoveRequest none = MoveRequest.of(List.of());
        Arena waiting = Arena.builder().build();
        boolean anyTurn = false;
        for (Optional<Document> next = round.nextLine(); next.isPresent(); next = round.nextLine()) {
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
