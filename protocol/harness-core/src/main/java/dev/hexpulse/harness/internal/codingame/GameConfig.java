package dev.hexpulse.harness.internal.codingame;

import dev.hexpulse.harness.internal.match.TeamCount;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the project of a game says about its leagues and its players.
 *
 * @param topLeague the level with the full rules; {@link #MAX_LEAGUE} if the project names none
 * @param knowsPlayers false if {@code players} is only what the engine allows
 */
public record GameConfig(int topLeague, TeamCount players, boolean knowsPlayers) {
    /** The highest level that the engine takes. Games play their full rules on any level above their last. */
    public static final int MAX_LEAGUE = 19;

    private static final int MAX_PLAYERS = 8;
    private static final int MAX_FILE_BYTES = 1 << 20;
    private static final int MAX_DEPTH = 8;

    static final GameConfig UNKNOWN = new GameConfig(MAX_LEAGUE, new TeamCount(1, 2, MAX_PLAYERS, List.of()), false);

    /**
     * Takes the highest level that is named anywhere, since no one place is reliable: git drops an empty folder
     * {@code config/level5}, and a game's own {@code Main} often plays a lower league.
     */
    static GameConfig read(Path project) throws IOException {
        int league = 0;
        for (Path file : filesIn(project.resolve("config"), 1)) {
            String name = String.valueOf(file.getFileName());
            league = Math.max(league, highest("^level(\\d{1,2})$", name));
            if (name.endsWith(".tpl")) {
                league = Math.max(league, highest("\\blevel(\\d{1,2})\\b", text(file)));
            }
        }
        // Without levels in config, a Main's level may be any, so it must not lower the engine's highest.
        for (Path file : league == 0 ? List.<Path>of() : filesIn(project.resolve("src/test"), MAX_DEPTH)) {
            if (file.toString().endsWith(".java")) {
                league = Math.max(league, highest("setLeagueLevel\\(\\s*(\\d{1,2})\\s*\\)", text(file)));
            }
        }
        league = league == 0 ? MAX_LEAGUE : Math.min(league, MAX_LEAGUE);
        String settings = text(project.resolve("config/config.ini"));
        String ofLeague = text(project.resolve("config/level" + league + "/config.ini"));
        int min = Math.max(1, Math.min(MAX_PLAYERS, setting("min_players", ofLeague, settings)));
        int max = setting("max_players", ofLeague, settings);
        return max < min
                ? new GameConfig(league, UNKNOWN.players, false)
                : new GameConfig(league, new TeamCount(min, min, Math.min(max, MAX_PLAYERS), List.of()), true);
    }

    private static int setting(String key, String ofLeague, String ofGame) {
        String pattern = "(?im)^\\W*?(?<![#;] ?)" + key + "\\h*[=:]\\h*[\"']?(\\d{1,2})\\b";
        int value = highest(pattern, ofLeague);
        return value > 0 ? value : highest(pattern, ofGame);
    }

    private static int highest(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .mapToInt(number -> Integer.parseInt(number.group(1)))
                .max()
                .orElse(0);
    }

    private static List<Path> filesIn(Path folder, int depth) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
            return files.toList();
        } catch (UncheckedIOException e) {
            throw new IOException(folder + ": cannot be read; check its permissions", e);
        }
    }

    /** Only ASCII matters here. Without its zero bytes, a file in UTF-16 reads the same. */
    private static String text(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(MAX_FILE_BYTES), StandardCharsets.ISO_8859_1).replace("\0", "");
        }
    }
}
