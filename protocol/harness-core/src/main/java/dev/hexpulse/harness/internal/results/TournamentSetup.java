package dev.hexpulse.harness.internal.results;

import dev.hexpulse.harness.internal.identity.CodeHash;
import dev.hexpulse.harness.internal.identity.Fingerprint;
import dev.hexpulse.json.internal.Excerpt;
import dev.hexpulse.json.internal.JsonInput;
import dev.hexpulse.json.internal.JsonOutput;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The settings of one run of a tournament. Runs that differ only in their bots can share a results file.
 *
 * @param game its name; empty in the files of the first release, which had only one
 * @param rules whatever else decides how rounds go, as JSON under each key
 * @param bots as they were entered, repeats included
 * @param maps they take turns by seed; one empty name if the game has none
 * @param thinkTime zero if the referee keeps the time
 * @param searchTime how long a bot in Java searches on each turn; zero if bots search on a count
 * @param isBalanced false for an older file, whose line-ups only rotate the bots
 */
public record TournamentSetup(
        String game,
        Map<String, String> rules,
        List<String> bots,
        Map<String, Fingerprint> fingerprints,
        int teams,
        List<String> maps,
        Duration thinkTime,
        Duration searchTime,
        boolean isBalanced) {
    /** The key of the rules that holds a hash of the referee's code. */
    public static final String REFEREE = "referee";

    /** Makes the setup of a new run. {@code rules} is a JSON object. */
    public static TournamentSetup of(
            String game,
            String rules,
            List<String> bots,
            Map<String, Fingerprint> fingerprints,
            int teams,
            List<String> maps,
            Duration thinkTime) {
        Map<String, String> byKey = JsonInput.parse(rules, in -> {
            Map<String, String> values = new LinkedHashMap<>();
            for (JsonInput.Fields fields = in.object(); fields.next(); ) {
                values.put(fields.name(), in.compact());
            }
            return values;
        });
        return new TournamentSetup(game, byKey, bots, fingerprints, teams, maps, thinkTime, Duration.ZERO, true);
    }

    /** Returns the rules as one JSON object. */
    public String rulesJson() {
        return JsonOutput.text(out -> {
            out.object();
            rules.forEach((key, value) -> out.name(key).raw(value));
            out.end();
        });
    }

    /** Returns each name once, in the order entered. */
    public List<String> distinctBots() {
        return bots.stream().distinct().toList();
    }

    /** Returns the fingerprint of one of the bots. */
    public Fingerprint fingerprint(String bot) {
        return Objects.requireNonNull(fingerprints.get(bot));
    }

    /** Returns this setup with bots that search on the clock, or on a count if the time is zero. */
    public TournamentSetup withSearchTime(Duration time) {
        return new TournamentSetup(game, rules, bots, fingerprints, teams, maps, thinkTime, time, isBalanced);
    }

    TournamentSetup unbalanced() {
        return new TournamentSetup(game, rules, bots, fingerprints, teams, maps, thinkTime, searchTime, false);
    }

    /** Returns the groups in which the bots meet, or throws {@link IllegalArgumentException} if there are too many. */
    public List<BotGroup> groups() {
        return BotGroup.of(bots, teams, isBalanced);
    }

    /** Returns the map that a seed is played on: seed 1 gets the first. */
    public String map(long seed) {
        return maps.get(Math.floorMod(Math.floorMod(seed, maps.size()) - 1, maps.size()));
    }

    /** Tells whether an old file of this very setup can have other hashes for the referee or a bot. */
    public boolean differsInOldFiles() {
        return CodeHash.differsInOldFiles(rules.getOrDefault(REFEREE, ""))
                || fingerprints.values().stream().anyMatch(Fingerprint::differsInOldFiles);
    }

    /** Returns the rules, without the referee's hash if one setup is from an old file that computed it differently. */
    private Map<String, String> comparableRules(TournamentSetup other) {
        Map<String, String> comparable = new LinkedHashMap<>(rules);
        if (Stream.of(this, other)
                        .anyMatch(one -> one.fingerprints.values().stream().anyMatch(Fingerprint::isOld))
                && Stream.of(this, other)
                        .anyMatch(one -> CodeHash.differsInOldFiles(one.rules.getOrDefault(REFEREE, "")))) {
            comparable.remove(REFEREE);
        }
        return comparable;
    }

    /** Describes the first difference, other than in the bots, from the setup of earlier rounds. */
    Optional<String> differenceFrom(TournamentSetup earlier) {
        if (!comparableRules(earlier).equals(earlier.comparableRules(this))) {
            return Optional.of(earlier.comparableRules(this).keySet().stream()
                    .filter(key -> !Objects.equals(rules.get(key), earlier.rules.get(key)))
                    .findFirst()
                    .map(key -> key.equals(REFEREE)
                            ? "another version of the referee"
                            : "other rules (" + key + " " + Excerpt.of(String.valueOf(earlier.rules.get(key))) + ")")
                    .orElse(comparableRules(earlier).keySet().stream()
                            .filter(key -> !earlier.rules.containsKey(key))
                            .collect(Collectors.joining(", ", "other rules (without ", ")"))));
        } else if (teams != earlier.teams) {
            return Optional.of("another number of teams (" + earlier.teams + ")");
        } else if (!maps.equals(earlier.maps)) {
            return Optional.of("other maps " + earlier.maps);
        } else if (!thinkTime.equals(earlier.thinkTime)) {
            return Optional.of("another time to think (" + earlier.thinkTime.toMillis() + " ms)");
        } else if (!searchTime.equals(earlier.searchTime)) {
            return Optional.of(
                    earlier.searchTime.isZero()
                            ? "searches on a count (without --search-ms)"
                            : "searches on the clock (--search-ms " + earlier.searchTime.toMillis() + ")");
        }
        return Optional.empty();
    }
}
