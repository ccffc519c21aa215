package dev.hexpulse.harness.internal.tuning;

import dev.hexpulse.harness.internal.identity.CodeHash;
import dev.hexpulse.harness.internal.identity.Fingerprint;
import dev.hexpulse.harness.internal.identity.RefereeVersions;
import dev.hexpulse.harness.internal.knobs.KnobContext;
import dev.hexpulse.harness.internal.results.TournamentSetup;
import dev.hexpulse.json.internal.JsonInput;
import dev.hexpulse.json.internal.JsonOutput;
import dev.hexpulse.json.internal.files.InvalidFileException;
import dev.hexpulse.json.internal.files.JsonObjectText;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Writes the line of a tuning file that describes the search, and checks that a stored line describes the same one. */
final class TuningHeader {
    static final String OTHER_SEARCH =
            "its rounds belong to a search with other bots, knobs, rules or --rounds, so they cannot be used;"
                    + " choose another file";

    private static final String KNOB_LIST = "knobList";

    /** So many trials at the start of a search do not depend on any result. */
    private static final int INDEPENDENT_TRIALS = 4;

    private final TuningPlan plan;
    private final TournamentSetup setup;

    /** Whether the file is an old one whose hash cannot be computed again. */
    private boolean isUnconfirmed;

    TuningHeader(TuningPlan plan) {
        this.plan = plan;
        setup = plan.executor().setup();
    }

    String toJson() {
        return JsonOutput.text(out -> {
            out.object()
                    .field("study", hash(setup.fingerprints()))
                    .field("bot", plan.bots().get(0))
                    .field("firstSeed", plan.firstSeed())
                    .name("knobs")
                    .list(knobNames(), JsonOutput::string)
                    .name("bots")
                    .list(
                            setup.distinctBots(),
                            (list, bot) -> setup.fingerprint(bot).write(list, bot));
            if (!plan.knobList().isEmpty()) {
                out.name(KNOB_LIST).list(plan.knobList(), (list, knob) -> list.string(knob.line()));
            }
            out.end();
        });
    }

    /** Reads the lines of {@link TuningPlan#knobList} from a stored header. */
    static List<String> readKnobList(JsonInput in) {
        List<String> lines = List.of();
        for (JsonInput.Fields fields = in.object(); fields.next(); ) {
            if (fields.name().equals(KNOB_LIST)) {
                lines = in.list(JsonInput::string);
            } else {
                in.skip();
            }
        }
        return lines;
    }

    private List<String> knobNames() {
        return plan.knobs().stream().map(KnobContext.Range::name).toList();
    }

    /** Hashes all that decides the trials. Stored files hold this hash, so the hashed texts must never change. */
    private String hash(Map<String, Fingerprint> fingerprints) {
        List<String> knobs = plan.knobs().stream()
                .map(knob -> "Range[name=" + knob.name() + ", start=" + knob.start() + ", low=" + knob.low() + ", high="
                        + knob.high() + ", isWhole=" + knob.isWhole() + "]")
                .toList();
        Map<String, String> rules = new LinkedHashMap<>(setup.rules());
        rules.computeIfPresent(TournamentSetup.REFEREE, (key, hash) -> RefereeVersions.oldPart(hash));
        return CodeHash.ofTexts(Stream.of(
                        setup.game(),
                        rules,
                        new TreeMap<>(fingerprints),
                        setup.teams(),
                        setup.maps(),
                        setup.searchTime().isZero()
                                ? setup.thinkTime()
                                : List.of(setup.thinkTime(), setup.searchTime()),
                        plan.bots(),
                        knobs,
                        plan.trials(),
                        plan.checks(),
                        plan.firstSeed(),
                        plan.countsWins())
                .map(String::valueOf));
    }

    /** Throws unless a stored line can describe this search. */
    void check(JsonObjectText line) throws InvalidFileException {
        if (!line.parse(this::matches)) {
            throw new InvalidFileException(line.file(), OTHER_SEARCH);
        }
    }

    private boolean matches(JsonInput in) {
        String hash = "";
        String bot = "";
        long firstSeed = 0;
        List<String> knobs = List.of();
        Map<String, Fingerprint> stored = new HashMap<>();
        for (JsonInput.Fields fields = in.object(); fields.next(); ) {
            switch (fields.name()) {
                case "study" -> hash = in.string();
                case "bot" -> bot = in.string();
                case "firstSeed" -> firstSeed = in.longInteger();
                case "knobs" -> knobs = in.list(JsonInput::string);
                case "bots" -> in.list(Fingerprint::read).forEach(each -> stored.put(each.getKey(), each.getValue()));
                default -> in.skip();
            }
        }
        if (!stored.isEmpty()) {
            return hash.equals(hash(stored))
                    && stored.keySet().equals(setup.fingerprints().keySet())
                    && stored.entrySet().stream()
                            .allMatch(each -> each.getValue().canBe(setup.fingerprint(each.getKey())));
        } else if (hash.equals(hash(setup.fingerprints()))) {
            return true;
        }
        isUnconfirmed = setup.differsInOldFiles()
                && bot.equals(plan.bots().get(0))
                && firstSeed == plan.firstSeed()
                && knobs.equals(knobNames());
        if (isUnconfirmed) {
            System.getLogger(TuningHeader.class.getName())
                    .log(
                            System.Logger.Level.WARNING,
                            "the tuning file comes from an earlier SDK, so only its knobs and seeds can be checked;"
                                    + " if you have changed a bot or the rules since, choose another file");
        }
        return isUnconfirmed;
    }

    /** Where the hash could not be checked, the first trials still show other ranges or another number of rounds. */
    boolean fits(int number, Trial trial) {
        return !isUnconfirmed
                || number < 0
                || number >= Math.min(INDEPENDENT_TRIALS, plan.trials())
                || new Spsa(plan.knobs(), plan.trials())
                        .propose(number, 0)
                        .equals(List.of(trial.first(), trial.second()));
    }
}
