package dev.hexpulse.harness.internal.results;

import dev.hexpulse.harness.internal.identity.Fingerprint;
import dev.hexpulse.harness.internal.match.RoundRecord;
import dev.hexpulse.harness.result.TeamOutcome;
import dev.hexpulse.json.internal.Excerpt;
import dev.hexpulse.json.internal.files.FileKind;
import dev.hexpulse.json.internal.files.InvalidFileException;
import dev.hexpulse.json.internal.files.JsonLinesWriter;
import dev.hexpulse.json.internal.files.JsonObjectReader;
import dev.hexpulse.json.internal.files.JsonObjectText;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rounds of a league, from results files and from this run. A round is identified by its seed and its line-up, so
 * runs with different bots can share a file. It refuses rounds with other settings, or with another version of a bot.
 */
public final class ResultStore implements Closeable {
    /** A line-up. In an older file, a bot that was entered twice can make one line-up occur several times in a seed. */
    private record Slot(List<String> lineUp, int copy) {}

    /**
     * The rounds that count, as a list for each seed.
     *
     * @param unfinished the rounds that are left out, because other line-ups of their group and seed are missing
     * @param unbalanced the rounds that count although their line-ups only rotate the bots
     */
    public record CompleteRounds(List<List<RoundRecord>> seeds, int unfinished, int unbalanced) {}

    /** Makes a report independent of the order in which its rounds ended. */
    private static final Comparator<Slot> SLOT_ORDER =
            Comparator.comparing((Slot slot) -> String.join(",", slot.lineUp())).thenComparingInt(Slot::copy);

    private final GameResultsInfo info;
    private final Map<Long, Map<Slot, RoundRecord>> rounds = new TreeMap<>();
    private final Map<Slot, Slot> internedSlots = new HashMap<>();
    private final Map<String, Fingerprint> fingerprints = new LinkedHashMap<>();
    private final Map<Set<String>, Set<BotGroup>> groupsByNames = new HashMap<>();

    /** Stored rounds in which a bot was never called. */
    private final Set<Map.Entry<Long, Slot>> neverPlayed = new HashSet<>();

    private final Set<String> uncheckedBots = new LinkedHashSet<>();

    private @Nullable TournamentSetup setup;
    private @Nullable JsonLinesWriter out;

    /** The latest setup line of the file that is being read, if it has had one since its latest header. */
    private @Nullable TournamentSetup section;

    /** The line-ups of that section by {@code rotation}, if it is from an older file. */
    private List<List<String>> oldLineUps = List.of();

    /** Takes the setup of this run, or null if files are only read. */
    public ResultStore(@Nullable TournamentSetup setup, GameResultsInfo info) {
        this.setup = setup;
        this.info = info;
        if (setup != null) {
            addBotsOf(setup);
        }
    }

    /** Returns the number of teams in the rounds of a results file. It is empty if the file has no valid setup. */
    public static Optional<Integer> teamsIn(Path file, GameResultsInfo info) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (JsonObjectReader lines = new JsonObjectReader(file)) {
            Optional<JsonObjectText> line = lines.nextComplete().isEmpty() ? Optional.empty() : lines.nextComplete();
            return line.isEmpty()
                    ? Optional.empty()
                    : Optional.of(line.get()
                            .parse(in -> ResultsFormat.readSetup(in, info))
                            .teams());
        } catch (IOException e) {
            // Reading the file's rounds reports this.
            return Optional.empty();
        }
    }

    /** Adds a file's rounds, and changes nothing in it. A round that is known already counts once. */
    public void read(Path file) throws IOException {
        section = null;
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
        section = null;
        JsonLinesWriter lines = JsonLinesWriter.claim(file, FileKind.RESULTS);
        out = lines;
        lines.prepareToAppend(this::take);
        if (section == null || !section.equals(setup)) {
            if (section != null) {
                lines.write(FileKind.RESULTS.header());
            }
            lines.write(ResultsFormat.write(Objects.requireNonNull(setup)));
        }
    }

    /** Each run with other bots adds a header and a setup, and so does joining two files end to end. */
    private void take(JsonObjectText line) throws InvalidFileException {
        TournamentSetup current = section;
        if (FileKind.RESULTS.startsWith(line)) {
            section = null;
        } else if (current == null) {
            startSection(line.parse(in -> ResultsFormat.readSetup(in, info)), line.file());
        } else {
            RoundRecord round = line.parse(in -> ResultsFormat.readRound(in, current, info));
            List<String> lineUp = lineUpOf(round);
            int rotation = Math.max(0, Math.min(round.key().rotation(), oldLineUps.size()));
            Slot slot = slot(lineUp, Collections.frequency(oldLineUps.subList(0, rotation), lineUp));
            if (round.wasPlayed()) {
                roundsOf(round.seed()).putIfAbsent(slot, round);
            } else {
                neverPlayed.add(Map.entry(round.seed(), slot));
            }
        }
    }

    private void startSection(TournamentSetup theirs, Path file) throws InvalidFileException {
        setup = setup == null ? theirs : setup;
        Optional<String> difference = setup.differenceFrom(theirs);
        if (difference.isPresent()) {
            throw new InvalidFileException(
                    file,
                    "its rounds were played with " + difference.get()
                            + ", so they cannot be mixed in; choose another results file");
        }
        for (String bot : theirs.distinctBots()) {
            if (theirs.fingerprint(bot).files().isEmpty()
                    && !fingerprints
                            .getOrDefault(bot, theirs.fingerprint(bot))
                            .files()
                            .isEmpty()) {
                uncheckedBots.add(bot);
            }
            if (!fingerprints.getOrDefault(bot, theirs.fingerprint(bot)).canBe(theirs.fingerprint(bot))) {
                throw new InvalidFileException(
                        file,
                        "its rounds were played with another version of the bot " + Excerpt.of(bot, 200)
                                + "; enter the new version under a new name, or choose another results file");
            }
        }
        addBotsOf(theirs);
        section = theirs;
        oldLineUps = theirs.isBalanced()
                ? List.of()
                : theirs.groups().stream()
                        .flatMap(group -> group.lineUps(0).stream())
                        .toList();
    }

    private void addBotsOf(TournamentSetup run) {
        run.distinctBots().forEach(bot -> fingerprints.merge(bot, run.fingerprint(bot), Fingerprint::completedBy));
        // An older file's groups can be complete in the balanced sense too, as they always are for two teams.
        for (BotGroup group : Stream.concat(BotGroup.of(run.bots(), run.teams(), true).stream(), run.groups().stream())
                .toList()) {
            groupsByNames
                    .computeIfAbsent(Set.copyOf(group.bots()), names -> new LinkedHashSet<>())
                    .add(group);
        }
    }

    private static List<String> lineUpOf(RoundRecord round) {
        return round.teams().stream().map(TeamOutcome::bot).toList();
    }

    private Slot slot(List<String> lineUp, int copy) {
        return internedSlots.computeIfAbsent(new Slot(lineUp, copy), slot -> slot);
    }

    private Map<Slot, RoundRecord> roundsOf(long seed) {
        return rounds.computeIfAbsent(seed, key -> new HashMap<>(4));
    }

    /** Returns the round of a seed and a line-up, if it has been played. */
    public Optional<RoundRecord> get(long seed, List<String> lineUp) {
        return Optional.ofNullable(rounds.getOrDefault(seed, Map.of()).get(new Slot(lineUp, 0)));
    }

    /**
     * Returns the line-ups in which a group must play a seed. A large group keeps those with which an older file began.
     */
    public List<List<String>> lineUps(BotGroup group, long seed) {
        if (group.isShuffled()) {
            for (BotGroup old : groupsByNames.getOrDefault(Set.copyOf(group.bots()), Set.of())) {
                if (!old.isBalanced()
                        && old.bots().equals(group.bots())
                        && old.lineUps(seed).stream()
                                .anyMatch(lineUp -> get(seed, lineUp).isPresent())) {
                    return old.lineUps(seed);
                }
            }
        }
        return group.lineUps(seed);
    }

    /** Adds a round, and writes it to the file at once. */
    public void add(RoundRecord round) throws IOException {
        roundsOf(round.seed()).put(slot(lineUpOf(round), 0), round);
        if (out != null) {
            out.write(ResultsFormat.write(round));
        }
    }

    /** Returns the setup of this run, or else of the first file. It is empty if there is neither. */
    public Optional<TournamentSetup> setup() {
        return Optional.ofNullable(setup);
    }

    /** Returns the bots of this run, and then the others that the files name. */
    public List<String> bots() {
        return List.copyOf(fingerprints.keySet());
    }

    /** Returns, among the rounds whose bots pass a test, those whose group has played all its line-ups on that seed. */
    public CompleteRounds complete(Predicate<Set<String>> bots) {
        List<List<RoundRecord>> seeds = new ArrayList<>();
        Map<Slot, Set<String>> names = new HashMap<>();
        internedSlots.keySet().forEach(slot -> names.put(slot, Set.copyOf(slot.lineUp())));
        int unfinished = 0;
        int unbalanced = 0;
        for (Map.Entry<Long, Map<Slot, RoundRecord>> seed : rounds.entrySet()) {
            List<Slot> slots = seed.getValue().keySet().stream()
                    .filter(slot -> bots.test(names.get(slot)))
                    .sorted(SLOT_ORDER)
                    .toList();
            Map<List<String>, Boolean> isBalanced = completeLineUps(
                    seed.getKey(), slots.stream().map(names::get).distinct().toList());
            List<Slot> counted = slots.stream()
                    .filter(slot -> isBalanced.containsKey(slot.lineUp()))
                    .toList();
            unfinished += slots.size() - counted.size();
            unbalanced += (int) counted.stream()
                    .filter(slot -> !isBalanced.getOrDefault(slot.lineUp(), true))
                    .count();
            if (!counted.isEmpty()) {
                seeds.add(counted.stream().map(seed.getValue()::get).toList());
            }
        }
        return new CompleteRounds(seeds, unfinished, unbalanced);
    }

    /** Returns each line-up of the groups that are complete on a seed, and whether such a group is balanced. */
    private Map<List<String>, Boolean> completeLineUps(long seed, List<Set<String>> nameSets) {
        Map<List<String>, Boolean> complete = new HashMap<>();
        for (Set<String> names : nameSets) {
            for (BotGroup group : groupsByNames.getOrDefault(names, Set.of())) {
                List<List<String>> lineUps = group.lineUps(seed);
                if (lineUps.stream().allMatch(lineUp -> get(seed, lineUp).isPresent())) {
                    lineUps.forEach(lineUp -> complete.merge(lineUp, group.isBalanced(), Boolean::logicalOr));
                }
            }
        }
        return complete;
    }

    /** Returns the programs of which a file has only the command, so that a rebuild cannot be noticed. */
    public List<String> uncheckedBots() {
        return List.copyOf(uncheckedBots);
    }

    /** Tells whether it has no round at all. */
    public boolean isEmpty() {
        return rounds.isEmpty() && neverPlayed.isEmpty();
    }

    /** Counts the rounds that a file has although they were never played, and that have not been played since. */
    public long neverPlayed() {
        return neverPlayed.stream()
                .filter(round -> get(round.getKey(), round.getValue().lineUp()).isEmpty())
                .count();
    }

    @Override
    public void close() throws IOException {
        if (out != null) {
            out.close();
        }
    }
}
