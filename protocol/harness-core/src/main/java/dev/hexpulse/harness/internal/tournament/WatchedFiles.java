package dev.hexpulse.harness.internal.tournament;

import dev.hexpulse.harness.internal.identity.ProgramFiles;
import dev.hexpulse.harness.internal.match.RefereeException;
import java.util.List;
import java.util.Optional;

/** The programs of a tournament. A round does not count if one of them was rebuilt before it ended. */
record WatchedFiles(List<ProgramFiles> programs) {
    Optional<String> change() {
        return programs.stream()
                .flatMap(program -> program.changed().stream())
                .findFirst()
                .map(file -> file + " changed while the tournament ran; let it play a copy");
    }

    void requireUnchanged(long seed) throws RefereeException {
        Optional<String> change = change();
        if (change.isPresent()) {
            throw new RefereeException("a round of seed " + seed + " does not count, since " + change.get(), null);
        }
    }
}
