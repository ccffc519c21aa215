package dev.hexpulse.simulator.tournament;

import dev.hexpulse.protocol.Rules;
import dev.hexpulse.simulator.map.MapStyle;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * All that must be alike for rounds to belong in one report.
 *
 * @param bots as they were entered, repeats included
 * @param fingerprints of each bot's code, by its name
 */
record Setup(
        List<String> bots,
        Map<String, Fingerprint> fingerprints,
        int teams,
        List<MapStyle> maps,
        Rules rules,
        Duration thinkTime) {
    List<String> distinctBots() {
        return bots.stream().distinct().toList();
    }

    Fingerprint fingerprint(String bot) {
        return Objects.requireNonNull(fingerprints.get(bot));
    }

    /** Adds what another file of the same tournament knows of how the bots were made. */
    Setup completedBy(Setup other) {
        Map<String, Fingerprint> known = new HashMap<>(fingerprints);
        known.replaceAll((bot, fingerprint) -> fingerprint.completedBy(other.fingerprint(bot)));
        return new Setup(bots, known, teams, maps, rules, thinkTime);
    }

    /** Counts the rounds of one seed. A list that repeats itself, as a, b, a, b does, comes round sooner. */
    int rotations() {
        int period = 1;
        while (!lineUp(period).equals(lineUp(0))) {
            period++;
        }
        return period;
    }

    /** Fills the seats from the list, over and over. Over all rotations each entry of it has each seat once. */
    List<String> lineUp(int rotation) {
        return IntStream.range(0, teams)
                .mapToObj(seat -> bots.get((seat + rotation) % bots.size()))
                .toList();
    }

    MapStyle map(long seed) {
        return maps.get(Math.floorMod(Math.floorMod(seed, maps.size()) - 1, maps.size()));
    }

    /** Words the first way in which earlier rounds were made differently, if there is one. */
    Optional<String> differenceFrom(Setup earlier) {
        if (!bots.equals(earlier.bots)) {
            return Optional.of("other bots (" + String.join(",", earlier.bots) + ")");
        } else if (!rules.equals(earlier.rules)) {
            return Optional.of(
                    rules.turns() == earlier.rules.turns()
                            ? "other rules"
                            : "other rules (" + earlier.rules.turns() + " turns)");
        } else if (teams != earlier.teams) {
            return Optional.of("another number of teams (" + earlier.teams + ")");
        } else if (!maps.equals(earlier.maps)) {
            return Optional.of("other maps " + earlier.maps.toString().toLowerCase(Locale.ROOT));
        } else if (!thinkTime.equals(earlier.thinkTime)) {
            return Optional.of("another time to think (" + earlier.thinkTime.toMillis() + " ms)");
        }
        return bots.stream()
                .filter(bot -> !fingerprint(bot).canBe(earlier.fingerprint(bot)))
                .findFirst()
                .map(bot -> "another version of the bot " + bot);
    }
}
