package dev.hexpulse.examples.aic21;

import static java.util.Comparator.comparingDouble;

import dev.hexpulse.records.SavedFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The settings of a round, named as in {@code map.config}. The defaults are those of the official client kit. */
enum Setting {
    WORKER_ANT_INITIAL_HEALTH(6),
    SOLDIER_ANT_INITIAL_HEALTH(8),
    COLONY_INITIAL_BREAD(0),
    COLONY_INITIAL_GRASS(0),
    GENERATE_WORKER_BREAD_AMOUNT(10),
    GENERATE_SOLDIER_GRASS_AMOUNT(15),
    ANT_MAX_VIEW_DISTANCE(4),
    ANT_MAX_ATTACK_DISTANCE(4),
    ANT_ATTACK_DAMAGE(2),
    CHAT_LIMIT(5),
    MAX_MESSAGE_LENGTH(32),
    GAME_MAXIMUM_TURN_COUNT(100),
    RATE_DEATH_RESOURCE(0.8),
    BASE_MAX_ATTACK_DISTANCE(6),
    BASE_ATTACK_DAMAGE(3),
    BASE_INIT_HEALTH(20),
    /** The official engine never reads it, so a full load is always 10. */
    WORKER_MAX_CARRYING_RESOURCE_AMOUNT(10),
    SWAMP_TURNS(3),
    INIT_SCORPIONS(0),
    INIT_ANTS(4);

    /** The official file has this key. It is ignored, since {@code --map} chooses the map. */
    private static final String UNUSED = "READ_MAP_FROM_FILE";

    /** As in a properties file, a colon or a space may replace the equals sign. */
    private static final Pattern LINE = Pattern.compile("(\\w+) *[=: ] *([\"']?)(.*)\\2");

    private static final Pattern COMMENT = Pattern.compile("/\\*(?s:.*?)\\*/|(?m)(^ *!|[;#]|//).*");

    private final double defaultValue;

    Setting(double defaultValue) {
        this.defaultValue = defaultValue;
    }

    static Map<Setting, Double> defaults() {
        return Stream.of(values()).collect(Collectors.toMap(setting -> setting, setting -> setting.defaultValue));
    }

    /** Reads a {@code map.config}. Refuses a file that names no setting at all, since that must be the wrong file. */
    static Map<Setting, Double> read(Path file) throws IOException {
        String text = SavedFiles.text(file);
        String capitals = text.toUpperCase(Locale.ROOT);
        if (!capitals.contains("=") && Stream.of(values()).noneMatch(setting -> capitals.contains(setting.name()))) {
            throw new IOException(file + " is not a map.config: it has no line such as INIT_ANTS = 4");
        }
        try {
            return parse(text);
        } catch (IOException e) {
            throw new IOException(file + ", " + e.getMessage(), e);
        }
    }

    /**
     * Reads the text of a {@code map.config}, with keys in upper or lower case. A missing setting gets its default,
     * except that {@code SWAMP_TURNS} is then 1, as on the official server.
     *
     * @throws IOException if a key is unknown or given twice, or a value is out of range
     */
    static Map<Setting, Double> parse(String text) throws IOException {
        Map<Setting, Double> settings = new EnumMap<>(Setting.class);
        List<String> lines = COMMENT.matcher(text.replaceAll("\\h", " "))
                .replaceAll(comment -> comment.group().replaceAll("[^\n]", ""))
                .lines()
                .map(String::strip)
                .toList();
        for (int at = 0; at < lines.size(); at++) {
            try {
                readLine(lines.get(at), settings);
            } catch (IOException e) {
                throw new IOException("line " + (at + 1) + ": " + e.getMessage(), e);
            }
        }
        settings.putIfAbsent(SWAMP_TURNS, 1.0);
        defaults().forEach(settings::putIfAbsent);
        return settings;
    }

    private static void readLine(String line, Map<Setting, Double> settings) throws IOException {
        if (line.isEmpty()) {
            return;
        }
        Matcher parts = LINE.matcher(line);
        if (!parts.matches()) {
            throw new IOException("expected a line such as INIT_ANTS = 4");
        }
        if (!parts.group(1).equalsIgnoreCase(UNUSED)) {
            Setting setting = named(parts.group(1));
            if (settings.put(setting, setting.check(parts.group(3))) != null) {
                throw new IOException(setting + " is given twice; keep one");
            }
        }
    }

    private static Setting named(String key) throws IOException {
        String capitals = key.toUpperCase(Locale.ROOT);
        Setting closest = Collections.max(List.of(values()), comparingDouble(setting -> setting.similarity(capitals)));
        if (!closest.name().equals(capitals)) {
            throw new IOException(key + " is not a setting; "
                    + (closest.similarity(capitals) > 0.5 ? "did you mean " + closest + "?" : "remove it"));
        }
        return closest;
    }

    /** Returns the share of letter pairs (bigrams) that a key has in common with this name, from 0 to 1. */
    private double similarity(String key) {
        if (name().equals(key)) {
            return 1;
        }
        long common = IntStream.range(1, key.length())
                .filter(end -> name().contains(key.substring(end - 1, end + 1)))
                .count();
        return (double) common / Math.max(key.length(), name().length());
    }

    private double check(String value) throws IOException {
        boolean whole = this != RATE_DEATH_RESOURCE;
        int least = name().startsWith("GENERATE") ? 1 : 0;
        if (!value.matches(whole ? "\\d{1,4}(\\.0+)?" : "\\d{1,4}|\\d{0,4}\\.\\d+")
                || Double.parseDouble(value) < least) {
            throw new IOException(this + " must be a " + (whole ? "whole " : "") + "number from " + least
                    + " to 9999, but is '" + value + "'");
        }
        return Double.parseDouble(value);
    }
}
