package dev.hexpulse.harness.internal.commands;

import dev.hexpulse.harness.command.ReplayFormat;
import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.internal.options.FlagOptions;
import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.harness.internal.transcript.KeptRound;
import dev.hexpulse.harness.internal.usage.UsageException;
import dev.hexpulse.harness.internal.viewer.KeptFilm;
import dev.hexpulse.harness.internal.viewer.ViewerPage;
import dev.hexpulse.json.internal.files.FileKind;
import dev.hexpulse.json.internal.files.InvalidFileException;
import dev.hexpulse.json.internal.files.JsonObjectReader;
import dev.hexpulse.json.internal.files.JsonObjectText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code view}, which writes the viewer's page for a film, a kept round or a game's own file. */
@Command(
        name = "view",
        description = "Writes one HTML file that shows a stored round in the browser.",
        sortOptions = false)
public final class ViewCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A round, as --keep, --replay or a bot has written it.")
    Path file = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "PAGE",
            description = "The page to write. Default: the file's name with .html, in the current folder.")
    @Nullable
    Path out;

    @CommandLine.Spec
    CommandSpec command = CommandSpec.create();

    private final FlagOptions formatFlags = new FlagOptions();
    private final @Nullable ReplayFormat format;
    private final Terminal terminal;

    private ViewCommand(@Nullable ReplayFormat format, Terminal terminal) {
        this.format = format;
        this.terminal = terminal;
    }

    /** Returns the command. Without a format it shows only films and kept rounds. */
    public static CommandLine of(@Nullable ReplayFormat format, Terminal terminal) {
        ViewCommand view = new ViewCommand(format, terminal);
        CommandLine line = new CommandLine(view);
        view.formatFlags.addTo(line.getCommandSpec(), format == null ? List.of() : format.viewFlags());
        return line;
    }

    @Override
    public Integer call() throws IOException {
        try (ViewerPage page = ViewerPage.claim(out == null ? ViewerPage.nameFor(file) : out)) {
            if (FileKind.TRANSCRIPT.isKindOf(file)) {
                addKeptRound(page);
            } else if (format == null || FileKind.FILM.isKindOf(file)) {
                addFilm(page);
            } else {
                try {
                    format.read(file, formatFlags.values(), page::add, terminal::message);
                } catch (IllegalArgumentException e) {
                    throw new UsageException(String.valueOf(e.getMessage()));
                }
            }
            terminal.result(page.write().toString());
        }
        return 0;
    }

    private void addKeptRound(ViewerPage page) throws IOException {
        refuseFormatFlags("on a kept round");
        KeptRound round = KeptRound.read(file);
        KeptFilm.addTo(page, round, file, format, warning -> terminal.message("warning: " + warning));
        if (round.isCutShort()) {
            warnOfCut();
        }
    }

    private void warnOfCut() {
        terminal.message("warning: " + file + " is cut short; the turns before that are shown");
    }

    private void refuseFormatFlags(String when) {
        FlagOptions.refuse(
                command,
                when,
                format == null
                        ? List.of()
                        : format.viewFlags().stream().map(Flag::name).toList());
    }

    private void addFilm(ViewerPage page) throws IOException {
        refuseFormatFlags("on a film");
        try (JsonObjectReader lines = new JsonObjectReader(file)) {
            Optional<JsonObjectText> first = lines.nextComplete();
            Optional<FileKind> kind = first.isEmpty() ? Optional.empty() : FileKind.of(first.get());
            if (!kind.equals(Optional.of(FileKind.FILM))) {
                throw new InvalidFileException(
                        file,
                        kind.map(other -> "this is a " + other.noun() + ", not a film; "
                                        + (other == FileKind.RESULTS
                                                ? "use tournament --results with --page"
                                                : "view it with its own game's jar"))
                                .orElse("this is not a film or a kept round; write one with --keep,"
                                        + " or start a film with the line " + FileKind.FILM.header()));
            } else if (!page.addFilm(lines::nextComplete)) {
                throw new InvalidFileException(file, "it has no whole turn to show");
            } else if (lines.wasCutShort()) {
                warnOfCut();
            }
        }
    }
}
