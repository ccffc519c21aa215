package dev.hexpulse.harness.internal.viewer;

import dev.hexpulse.harness.command.ReplayFormat;
import dev.hexpulse.harness.internal.text.KeptRounds;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes the viewer's page for each kept round that a report links to. For {@code report.html} they go into the folder
 * {@code report-rounds} beside it, so that the two can be moved together.
 */
public final class RoundPages {
    private final Path folder;
    private final @Nullable ReplayFormat format;
    private final Consumer<String> warnings;
    private final Map<Path, Optional<String>> links = new HashMap<>();
    private boolean hasWarned;

    /** Takes the report's file, and the format of the game's own replays, if it has one. */
    public RoundPages(Path report, @Nullable ReplayFormat format, Consumer<String> warnings) {
        folder = report.resolveSibling(
                String.valueOf(report.getFileName()).replaceFirst("(?i)\\.html?$", "") + "-rounds");
        this.format = format;
        this.warnings = warnings;
    }

    /** Returns the address of a round's page, relative to the report. It is empty if the page cannot be written. */
    Optional<String> linkTo(KeptRounds.Opened kept) {
        return links.computeIfAbsent(kept.file(), file -> write(kept));
    }

    private Optional<String> write(KeptRounds.Opened kept) {
        Path name = ViewerPage.nameFor(kept.file());
        try {
            Files.createDirectories(folder);
            try (ViewerPage page = ViewerPage.claim(folder.resolve(name))) {
                KeptFilm.addTo(page, kept.round(), kept.file(), format, this::warnOnce);
                page.write();
            }
        } catch (IOException e) {
            warnOnce("the report lacks links, since a round's page cannot be written: " + e.getMessage());
            return Optional.empty();
        }
        String encoded = URLEncoder.encode(String.valueOf(folder.getFileName()), StandardCharsets.UTF_8);
        return Optional.of(encoded.replace("+", "%20") + "/" + name);
    }

    private void warnOnce(String warning) {
        if (!hasWarned) {
            hasWarned = true;
            warnings.accept(warning);
        }
    }
}
