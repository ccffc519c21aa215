package dev.hexpulse.simulator.tournament;

import dev.hexpulse.client.internal.Document;
import dev.hexpulse.client.internal.Documents;
import dev.hexpulse.client.internal.FileKind;
import dev.hexpulse.client.internal.LineFile;
import dev.hexpulse.protocol.UnreadableFileException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rounds played so far, here or elsewhere. It lets in only those of one setup. */
final class Ledger implements Closeable {
    private final Map<Outcome.Key, Outcome> rounds = new HashMap<>();
    private @Nullable Setup setup;
    private @Nullable LineFile out;
    /** Whether the file that is being read has named its setup yet. */
    private boolean vouchedFor;

    /** Takes the setup to insist on, or null for the first that a file names. */
    Ledger(@Nullable Setup setup) {
        this.setup = setup;
    }

    void read(Path file) throws IOException {
        vouchedFor = false;
        try (Documents documents = new Documents(file)) {
            Optional<Document> header = documents.nextWhole();
            if (header.isEmpty() || !FileKind.RESULTS.startsWith(header.get())) {
                throw new UnreadableFileException(
                        file, "it is not a results file, as 'tournament --results' writes them");
            }
            for (Optional<Document> next = documents.nextWhole(); next.isPresent(); next = documents.nextWhole()) {
                take(next.get());
            }
        }
    }

    /** Reads a file if there is one, and adds each new round to it from now on. */
    void continueIn(Path file) throws IOException {
        vouchedFor = false;
        boolean exists = LineFile.holdsSomething(file);
        if (exists && !LineFile.mend(file, FileKind.RESULTS, this::take)) {
            throw new IOException(file + ": cannot be written; check that its folder is yours and the disk has room");
        }
        LineFile lines = new LineFile(file, true);
        out = lines;
        if (!exists) {
            lines.write(FileKind.RESULTS.header());
        }
        if (!vouchedFor) {
            lines.write(ResultsFormat.write(Objects.requireNonNull(setup)));
        }
    }

    /** Files that were joined end to end have a header and a setup in the middle too. */
    private void take(Document line) throws UnreadableFileException {
        if (FileKind.RESULTS.startsWith(line)) {
            vouchedFor = false;
        } else if (!vouchedFor) {
            Setup theirs = line.parse(ResultsFormat::readSetup);
            setup = setup == null ? theirs : setup;
            Optional<String> difference = setup.differenceFrom(theirs);
            if (difference.isPresent()) {
                throw new UnreadableFileException(
                        line.file(),
                        "its rounds were played with " + difference.get()
                                + ", so they cannot be mixed in; choose another results file");
            }
            vouchedFor = true;
        } else {
            Setup known = Objects.requireNonNull(setup);
            Outcome round = line.parse(in -> ResultsFormat.readRound(in, known));
            rounds.putIfAbsent(round.key(), round);
        }
    }

    boolean has(Outcome.Key round) {
        return rounds.containsKey(round);
    }

    void add(Outcome round) {
        rounds.put(round.key(), round);
        if (out != null) {
            out.write(ResultsFormat.write(round, Objects.requireNonNull(setup)));
        }
    }

    Optional<Report> report() {
        return Optional.ofNullable(setup)
                .filter(known -> !rounds.isEmpty())
                .map(known -> new Report(known, rounds.values()));
    }

    @Override
    public void close() {
        if (out != null) {
            out.close();
        }
    }
}
