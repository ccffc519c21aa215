package dev.hexpulse.examples.aic21;

import dev.hexpulse.client.files.SavedText;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;

/** The constants of a game, under their names in {@code map.config}, with the values of the players' kit. */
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
    WORKER_MAX_CARRYING_RESOURCE_AMOUNT(10),
    SWAMP_TURNS(3),
    INIT_SCORPIONS(0),
    INIT_ANTS(4);

    private final double usual;

    Setting(double usual) {
        this.usual = usual;
    }

    /** Refuses a file that names no setting at all, since that is surely the wrong one. */
    static Map<Setting, Double> read(Path file) throws IOException {
        String text = SavedText.read(file);
        if (Stream.of(values()).noneMatch(setting -> text.contains(setting.name()))) {
            throw new IOException(file + " is no map.config: it has no line such as INIT_ANTS = 4");
        }
        return parse(text);
    }

    /** Reads the text of a {@code map.config}. What it leaves out keeps its usual value. */
    static Map<Setting, Double> parse(String text) throws IOException {
        Properties lines = new Properties();
        lines.load(new StringReader(text));
        Map<Setting, Double> settings = new EnumMap<>(Setting.class);
        for (Setting setting : values()) {
            String value = lines.getProperty(setting.name(), Double.toString(setting.usual))
                    .replaceFirst("[;#].*", "")
                    .strip();
            if (!value.matches("\\d{1,4}(\\.\\d+)?")
                    || (setting.name().startsWith("GENERATE") && Double.parseDouble(value) < 1)) {
                throw new IOException(setting + " must be a positive number below 10,000, but is '" + value + "'");
            }
            settings.put(setting, Double.parseDouble(value));
        }
        return settings;
    }
}
