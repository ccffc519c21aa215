package dev.hexpulse.harness.internal.results;

import dev.hexpulse.harness.internal.match.RoundRecord;
import dev.hexpulse.json.internal.files.FileKind;
import dev.hexpulse.json.internal.files.InvalidFileException;
import dev.hexpulse.json.internal.files.JsonLinesWriter;
import dev.hexpulse.json.internal.files.JsonObjectReader;
import dev.hexpulse.json.internal.files.JsonObjectText;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rounds of one tournament, from results files and from this run. It refuses rounds that were played with another
 * setup.
 */
public final class ResultStore implements Closeable {
    private final GameResultsInfo info;
    private final Map<RoundRecord.Key, RoundRecord> rounds = new HashMap<>();
    /** Stored rounds in which a bot was never called. */
    private final Set<RoundRecord.Key> storedUnplayed = new HashSet<>();

    private @Nullable TournamentSetup setup;
    private @Nullable JsonLinesWriter out;
    /** The setup that the file being read has named last, if it has yet. */
    private @Nullable TournamentSetup named;

    /** Takes the setup that all files must have, or null to take that of the first file. */
    public ResultStore(@Nullable TournamentSetup setup, GameResultsInfo info) {
        this.setup = setup;
        this.info = info;
    }

    /** Takes in a file's rounds, and changes nothing in it. A round that is known already counts once. */
    public void read(Path file) throws IOException {
        named = null;
        try (JsonObjectReader documents = new JsonObjectReader(file)) {
            Optional<JsonObjectText> header = documents.nextComplete();
            if (header.isEmpty() || !FileKind.RESULTS.startsWith(header.get())) {
                throw new InvalidFileException(file, "it is not a results file, as 'tournament --results' writes them");
            }
            for (Optional<JsonObjectText> next = documents.nextComplete();
                    next.isPresent();
                    next = documents.nextComplete()) {
                take(next.get());
            }
        }
    }

    /** Reads a file if there is one, and adds each new round to it from now on. */
    public void continueIn(Path file) throws IOException {
        named = null;
        JsonLinesWriter lines = JsonLinesWriter.claim(file, FileKind.RESULTS);
        out = lines;
        lines.prepareToAppend(this::take);
        if (named == null || !named.equals(setup)) {
            if (named != null) {
                lines.write(FileKind.RESULTS.header());
            }
            lines.write(ResultsFormat.write(Objects.requireNonNull(setup)));
        }
    }

    /** Files that were joined end to end have a header and a setup in the middle too. */
    private void take(JsonObjectText line) throws InvalidFileException {
        if (FileKind.RESULTS.startsWith(line)) {
            named = null;
        } else if (named == null) {
            TournamentSetup theirs = line.parse(in -> ResultsFormat.readSetup(in, info));
            setup = setup == null ? theirs : setup;
            Optional<String> difference = setup.differenceFrom(theirs);
            if (difference.isPresent()) {
                throw new InvalidFileException(
                        line.file(),
                        "its rounds were played with " + difference.get()
                                + ", so they cannot be mixed in; choose another results file");
            }
            setup = setup.completedBy(theirs);
            named = theirs;
        } else {
            TournamentSetup known = Objects.requireNonNull(setup);
            RoundRecord round = line.parse(in -> ResultsFormat.readRound(in, known, info));
            if (round.wasPlayed()) {
                rounds.putIfAbsent(round.key(), round);
            } else {
                storedUnplayed.add(round.key());
            }
        }
    }

    /** Tells whether a round has been played. */
    public boolean has(RoundRecord.Key round) {
        return rounds.containsKey(round);
    }

    /** Adds a round, and writes it to the file at once. */
    public void add(RoundRecord round) throws IOException {
        rounds.put(round.key(), round);
        if (out != null) {
            out.write(ResultsFormat.write(round));
        }
    }

    /** Returns the setup, if one was given or a file has named one. */
    public Optional<TournamentSetup> setup() {
        return Optional.ofNullable(setup);
    }

    /** Returns the rounds of a seed in their order, if all of them have been played. */
    public Optional<List<RoundRecord>> seed(long seed) {
        int rotations = Objects.requireNonNull(setup).rotations();
        List<RoundRecord> played = IntStream.range(0, rotations)
                .mapToObj(rotation -> rounds.get(new RoundRecord.Key(seed, rotation)))
                .takeWhile(Objects::nonNull)
                .toList();
        return played.size() == rotations ? Optional.of(played) : Optional.empty();
    }

    /** Returns the rounds of each seed that has all of them, by seed. */
    public List<List<RoundRecord>> wholeSeeds() {
        return rounds.keySet().stream()
                .filter(round -> round.rotation() == 0)
                .map(RoundRecord.Key::seed)
                .sorted()
                .flatMap(seed -> seed(seed).stream())
                .toList();
    }

    /** Counts the rounds. */
    public int size() {
        return rounds.size();
    }

    /** Counts the rounds that a file has although they were never played, and that have not been since. */
    public long storedUnplayed() {
        return storedUnplayed.stream().filter(round -> !has(round)).count();
    }

    @Override
    public void close() throws IOException {
        if (out != null) {
            out.close();
        }
    }
}
