package dev.hexpulse.simulator.tournament;

import dev.hexpulse.json.internal.files.Document;
import dev.hexpulse.json.internal.files.Documents;
import dev.hexpulse.json.internal.files.FileFault;
import dev.hexpulse.json.internal.files.FileKind;
import dev.hexpulse.json.internal.files.LineFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rounds played so far, here or elsewhere. It lets in only those of one setup. */
final class Ledger implements Closeable {
    private final Map<Outcome.Key, Outcome> rounds = new HashMap<>();
    /** Rounds that were due, but for which a bot could not be called. */
    private final Set<Outcome.Key> storedUnplayed = new HashSet<>();

    private @Nullable Setup setup;
    private @Nullable LineFile out;
    /** The setup that the file being read has named last, if it has yet. */
    private @Nullable Setup named;

    /** Takes the setup to insist on, or null for the first that a file names. */
    Ledger(@Nullable Setup setup) {
        this.setup = setup;
    }

    void read(Path file) throws IOException {
        named = null;
        try (Documents documents = new Documents(file)) {
            Optional<Document> header = documents.nextWhole();
            if (header.isEmpty() || !FileKind.RESULTS.startsWith(header.get())) {
                throw new FileFault(file, "it is not a results file, as 'tournament --results' writes them");
            }
            for (Optional<Document> next = documents.nextWhole(); next.isPresent(); next = documents.nextWhole()) {
                take(next.get());
            }
        }
    }

    /** Reads a file if there is one, and adds each new round to it from now on. */
    void continueIn(Path file) throws IOException {
        named = null;
        LineFile lines = LineFile.claim(file, FileKind.RESULTS);
        out = lines;
        lines.goOn(this::take);
        if (named == null || !named.equals(setup)) {
            if (named != null) {
                lines.write(FileKind.RESULTS.header());
            }
            lines.write(ResultsFormat.write(Objects.requireNonNull(setup)));
        }
    }

    /** Files that were joined end to end have a header and a setup in the middle too. */
    private void take(Document line) throws FileFault {
        if (FileKind.RESULTS.startsWith(line)) {
            named = null;
        } else if (named == null) {
            Setup theirs = line.parse(ResultsFormat::readSetup);
            setup = setup == null ? theirs : setup;
            Optional<String> difference = setup.differenceFrom(theirs);
            if (difference.isPresent()) {
                throw new FileFault(
                        line.file(),
                        "its rounds were played with " + difference.get()
                                + ", so they cannot be mixed in; choose another results file");
            }
            setup = setup.completedBy(theirs);
            named = theirs;
        } else {
            Setup known = Objects.requireNonNull(setup);
            Outcome round = line.parse(in -> ResultsFormat.readRound(in, known));
            if (round.wasPlayed()) {
                rounds.putIfAbsent(round.key(), round);
            } else {
                storedUnplayed.add(round.key());
            }
        }
    }

    boolean has(Outcome.Key round) {
        return rounds.containsKey(round);
    }

    void add(Outcome round) throws IOException {
        rounds.put(round.key(), round);
        if (out != null) {
            out.write(ResultsFormat.write(round, Objects.requireNonNull(setup)));
        }
    }

    /** Takes the number of rounds that this run had to leave out, and why. */
    Optional<Report> report(int unplayed, List<String> reasons) {
        List<String> warnings = new ArrayList<>(reasons);
        long stale = storedUnplayed.stream().filter(round -> !has(round)).count();
        if (stale > 0) {
            warnings.add(stale + " stored rounds are not counted, since a bot was benched and never played in them.");
        }
        return Optional.ofNullable(setup)
                .filter(known -> !rounds.isEmpty() || !warnings.isEmpty())
                .map(known -> new Report(known, rounds.values(), unplayed, warnings));
    }

    @Override
    public void close() throws IOException {
        if (out != null) {
            out.close();
        }
    }
}
