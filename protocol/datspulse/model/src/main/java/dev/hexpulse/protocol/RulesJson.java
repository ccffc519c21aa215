package dev.hexpulse.protocol;

import dev.hexpulse.json.internal.Excerpt;
import dev.hexpulse.json.internal.JsonInput;
import dev.hexpulse.json.internal.JsonOutput;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Reads and writes {@link Rules} as a JSON object whose keys are the names of their methods. */
final class RulesJson {
    /** How one key of a value V is read into its builder B, and written. */
    private record Key<V, B>(String name, BiConsumer<JsonInput, B> reader, BiConsumer<JsonOutput, V> writer) {
        static <V, B> Key<V, B> ofInt(String name, ToIntFunction<V> getter, ObjIntConsumer<B> setter) {
            return new Key<>(
                    name,
                    (in, builder) -> setter.accept(builder, in.integer()),
                    (out, value) -> out.number(getter.applyAsInt(value)));
        }
    }

    private static final List<Key<AntStats, AntStats.Builder>> ANT_KEYS = List.of(
            Key.ofInt("health", AntStats::health, AntStats.Builder::health),
            Key.ofInt("attack", AntStats::attack, AntStats.Builder::attack),
            Key.ofInt("capacity", AntStats::capacity, AntStats.Builder::capacity),
            Key.ofInt("sight", AntStats::sight, AntStats.Builder::sight),
            Key.ofInt("movementPoints", AntStats::movementPoints, AntStats.Builder::movementPoints),
            Key.ofInt("spawnWeight", AntStats::spawnWeight, AntStats.Builder::spawnWeight));

    private static final List<Key<Rules, Rules.Builder>> KEYS = List.of(
            Key.ofInt("turns", Rules::turns, Rules.Builder::turns),
            durationKey("turnDuration", Rules::turnDuration, Rules.Builder::turnDuration),
            durationKey("lobbyDuration", Rules::lobbyDuration, Rules.Builder::lobbyDuration),
            durationKey("breakDuration", Rules::breakDuration, Rules.Builder::breakDuration),
            Key.ofInt("requestsPerSecond", Rules::requestsPerSecond, Rules.Builder::requestsPerSecond),
            Key.ofInt("logLength", Rules::logLength, Rules.Builder::logLength),
            Key.ofInt("maxAnts", Rules::maxAnts, Rules.Builder::maxAnts),
            antKey("worker", Rules::worker, Rules.Builder::worker),
            antKey("fighter", Rules::fighter, Rules.Builder::fighter),
            antKey("scout", Rules::scout, Rules.Builder::scout),
            Key.ofInt("appleCalories", Rules::appleCalories, Rules.Builder::appleCalories),
            Key.ofInt("breadCalories", Rules::breadCalories, Rules.Builder::breadCalories),
            Key.ofInt("nectarCalories", Rules::nectarCalories, Rules.Builder::nectarCalories),
            Key.ofInt("plainCost", Rules::plainCost, Rules.Builder::plainCost),
            Key.ofInt("dirtCost", Rules::dirtCost, Rules.Builder::dirtCost),
            Key.ofInt("rockCost", Rules::rockCost, Rules.Builder::rockCost),
            Key.ofInt("acidDamage", Rules::acidDamage, Rules.Builder::acidDamage),
            Key.ofInt("anthillDamage", Rules::anthillDamage, Rules.Builder::anthillDamage),
            Key.ofInt("anthillRange", Rules::anthillRange, Rules.Builder::anthillRange),
            Key.ofInt("anthillSight", Rules::anthillSight, Rules.Builder::anthillSight),
            Key.ofInt("anthillBonusPercent", Rules::anthillBonusPercent, Rules.Builder::anthillBonusPercent),
            Key.ofInt("supportBonusPercent", Rules::supportBonusPercent, Rules.Builder::supportBonusPercent),
            new Key<>(
                    "bonusStacking",
                    (in, rules) -> rules.bonusStacking(readStacking(in)),
                    (out, rules) -> out.string(rules.bonusStacking().name().toLowerCase(Locale.ROOT))),
            new Key<>(
                    "raidsAllowed",
                    (in, rules) -> rules.raidsAllowed(in.bool()),
                    (out, rules) -> out.raw(String.valueOf(rules.raidsAllowed()))),
            Key.ofInt("raidPenalty", Rules::raidPenalty, Rules.Builder::raidPenalty),
            Key.ofInt("startingFoodPercent", Rules::startingFoodPercent, Rules.Builder::startingFoodPercent),
            Key.ofInt("minPile", Rules::minPile, Rules.Builder::minPile),
            Key.ofInt("maxPile", Rules::maxPile, Rules.Builder::maxPile),
            Key.ofInt("breadPercent", Rules::breadPercent, Rules.Builder::breadPercent),
            Key.ofInt("regrowthPerMillion", Rules::regrowthPerMillion, Rules.Builder::regrowthPerMillion),
            Key.ofInt("anthillSpacing", Rules::anthillSpacing, Rules.Builder::anthillSpacing),
            Key.ofInt("anthillClearing", Rules::anthillClearing, Rules.Builder::anthillClearing),
            new Key<>(
                    "placePoints",
                    (in, rules) -> rules.placePoints(in.list(JsonInput::integer)),
                    (out, rules) -> out.list(rules.placePoints(), (list, points) -> list.number(points))));

    private RulesJson() {}

    private static Key<Rules, Rules.Builder> antKey(
            String name, Function<Rules, AntStats> getter, BiConsumer<Rules.Builder, AntStats> setter) {
        return new Key<>(
                name,
                (in, rules) -> setter.accept(
                        rules, read(in, ANT_KEYS, getter.apply(Rules.FINALS).toBuilder(), AntStats.Builder::build)),
                (out, rules) -> write(out, ANT_KEYS, getter.apply(rules)));
    }

    private static Key<Rules, Rules.Builder> durationKey(
            String name, Function<Rules, Duration> getter, BiConsumer<Rules.Builder, Duration> setter) {
        return new Key<>(
                name,
                (in, rules) -> setter.accept(rules, in.seconds()),
                (out, rules) -> out.seconds(getter.apply(rules)));
    }

    static Rules read(JsonInput in) {
        in.keepNullFields();
        return read(in, KEYS, Rules.builder(), Rules.Builder::build);
    }

    private static <V, B> V read(JsonInput in, List<Key<V, B>> keys, B builder, Function<B, V> build) {
        Set<String> given = new HashSet<>();
        for (JsonInput.Fields fields = in.object(); fields.next(); ) {
            if (!given.add(fields.name())) {
                throw in.fault("\"" + fields.name() + "\" is given twice; keep one, with all that it should set");
            }
            keys.stream()
                    .filter(key -> key.name().equals(fields.name()))
                    .findFirst()
                    .orElseThrow(() -> in.fault("there is no such rule; " + advice(fields.name(), keys)))
                    .reader()
                    .accept(in, builder);
        }
        try {
            return build.apply(builder);
        } catch (IllegalArgumentException e) {
            throw in.fault(String.valueOf(e.getMessage()));
        }
    }

    private static <V, B> String advice(String name, List<Key<V, B>> keys) {
        String last = name.substring(name.lastIndexOf('.') + 1);
        if (ANT_KEYS.stream().anyMatch(key -> key.name().equals(last))) {
            return "put it inside a kind of ant, as in {\"worker\": {\"" + last + "\": 5}}";
        }
        List<String> names = keys.stream().map(Key::name).toList();
        return SpellingSuggester.closest(name, names)
                .map(best -> "did you mean \"" + best + "\"?")
                .orElse("choose from " + String.join(", ", names));
    }

    private static Rules.BonusStacking readStacking(JsonInput in) {
        String word = in.string();
        return Stream.of(Rules.BonusStacking.values())
                .filter(stacking -> stacking.name().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(
                        () -> in.fault("expected \"add\" or \"multiply\", but found \"" + Excerpt.of(word) + "\""));
    }

    static void write(JsonOutput out, Rules rules) {
        write(out, KEYS, rules);
    }

    private static <V, B> void write(JsonOutput out, List<Key<V, B>> keys, V value) {
        out.object();
        keys.forEach(key -> key.writer().accept(out.name(key.name()), value));
        out.end();
    }
}
