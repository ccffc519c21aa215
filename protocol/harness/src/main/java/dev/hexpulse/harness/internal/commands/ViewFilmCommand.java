package dev.hexpulse.harness.internal.commands;

import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.harness.internal.viewer.ViewerPage;
import dev.hexpulse.json.internal.files.Document;
import dev.hexpulse.json.internal.files.Documents;
import dev.hexpulse.json.internal.files.FileFault;
import dev.hexpulse.json.internal.files.FileKind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The viewer page for a film. */
@Command(name = "view", description = "Writes one HTML file that shows a film.", sortOptions = false)
public final class ViewFilmCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A film, as simulate --replay or a bot writes it.")
    Path file = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "PAGE",
            description = "Default: the file's name with .html, in the current folder.")
    @Nullable
    Path out;

    private final Terminal terminal;

    /** Takes where the page's name is printed. */
    public ViewFilmCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        try (ViewerPage page = ViewerPage.claim(out == null ? ViewerPage.nameFor(file) : out);
                Documents lines = new Documents(file)) {
            Optional<Document> first = lines.nextWhole();
            Optional<FileKind> kind = first.isEmpty() ? Optional.empty() : FileKind.of(first.get());
            if (!kind.equals(Optional.of(FileKind.FILM))) {
                throw new FileFault(
                        file,
                        kind.map(other -> "this is a " + other.noun() + ", not a film; "
                                        + (other == FileKind.RESULTS
                                                ? "use tournament --results with --page"
                                                : "view it with its own game's jar"))
                                .orElse("this is not a film, whose first line is " + FileKind.FILM.header()));
            } else if (!page.addFilm(lines::nextWhole)) {
                throw new FileFault(file, "it has no whole turn to show");
            } else if (lines.wasCutShort()) {
                terminal.message("warning: " + file + " is cut short; the turns before that are shown");
            }
            terminal.result(page.write().toString());
        }
        return 0;
    }
}
