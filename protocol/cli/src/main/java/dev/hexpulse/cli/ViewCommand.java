package dev.hexpulse.cli;

import dev.hexpulse.client.internal.Document;
import dev.hexpulse.client.internal.Documents;
import dev.hexpulse.client.internal.FileKind;
import dev.hexpulse.client.internal.NoteRows;
import dev.hexpulse.client.internal.RecordingFormat;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.UnreadableFileException;
import dev.hexpulse.simulator.internal.ReplayDecoder;
import dev.hexpulse.simulator.internal.TeamReplay;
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
    @Parameters(paramLabel = "FILE", description = "A replay, a recording, or replies of /api/arena.")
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
        Path target = out != null
                ? out
                : Path.of(String.valueOf(file.getFileName()).replaceFirst("(\\.jsonl?)?(\\.gz)?$", ".html"));
        try (ViewerPage page = ViewerPage.claim(target)) {
            fill(page);
            terminal.result(page.write().toString());
        }
        return 0;
    }

    private void fill(ViewerPage page) throws IOException {
        try (Documents documents = new Documents(file)) {
            Document first = documents.next().orElseThrow(() -> new UnreadableFileException(file, "the file is empty"));
            if (FileKind.REPLAY.startsWith(first)) {
                copyReplay(documents, page);
            } else if (FileKind.RECORDING.startsWith(first)) {
                convertRecording(documents, new TeamReplay(page::add, rulesFile.rules()));
            } else {
                TeamReplay replay = new TeamReplay(page::add, rulesFile.rules());
                replay.startRound(String.valueOf(file.getFileName()));
                for (Optional<Document> reply = Optional.of(first); reply.isPresent(); reply = documents.next()) {
                    replay.turn(reply.get().read(Arena.class), MoveRequest.of(List.of()), NoteRows.NONE);
                }
            }
        }
    }

    private static void copyReplay(Documents documents, ViewerPage page) throws IOException {
        ReplayDecoder check = new ReplayDecoder();
        for (Optional<Document> line = documents.nextWhole(); line.isPresent(); line = documents.nextWhole()) {
            check.read(line.get());
            // A line break can only stand between values, where a tool has pretty-printed the file.
            page.add(line.get().json().replace('\n', ' ').replace('\r', ' '));
        }
    }

    /** A turn's orders follow its reply, so each reply waits for the next line. */
    private static void convertRecording(Documents documents, TeamReplay replay) throws IOException {
        MoveRequest none = MoveRequest.of(List.of());
        Arena waiting = Arena.builder().build();
        for (Optional<Document> next = documents.nextWhole(); next.isPresent(); next = documents.nextWhole()) {
            RecordingFormat.Line line = RecordingFormat.read(next.get());
            if (line.orders() != null || line.round() != null || line.arena() != null) {
                replay.turn(waiting, line.orders() == null ? none : line.orders(), line.notes());
                waiting = line.arena() == null ? Arena.builder().build() : line.arena();
            }
            if (line.round() != null) {
                replay.startRound(line.round());
            }
        }
        replay.turn(waiting, none, NoteRows.NONE);
    }
}
