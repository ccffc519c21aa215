package dev.hexpulse.examples.ants;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Parses a bot's output line as strictly as the contest does. The commands before a malformed one still take effect.
 */
final class BeaconCommands {
    private static final int MAX_BYTES = 9_999;
    private static final Pattern COMMAND = Pattern.compile("BEACON \\d+ \\d+|LINE \\d+ \\d+ \\d+|WAIT|MESSAGE .*");

    /** A strength for each cell, and 0 for none. */
    final int[] beacons;

    final boolean disqualifies;

    BeaconCommands(Board board, String line) {
        beacons = new int[board.size()];
        List<int[]> commands = new ArrayList<>();
        disqualifies = line.getBytes(StandardCharsets.UTF_8).length > MAX_BYTES || !read(line, commands);
        // A BEACON is treated as a LINE of one cell, and is applied after all LINE commands.
        commands.sort(Comparator.comparingInt(numbers -> -numbers.length));
        for (int[] numbers : commands) {
            int to = numbers[numbers.length - 2];
            if (numbers[0] < board.size() && to < board.size()) {
                mark(board, numbers[0], to, Math.max(1, numbers[numbers.length - 1]));
            }
        }
    }

    private static boolean read(String line, List<int[]> commands) {
        for (String piece :
                Pattern.compile(";").splitAsStream(line).map(String::trim).toList()) {
            if (!COMMAND.matcher(piece).matches()) {
                return false;
            }
            try {
                if (piece.startsWith("BEACON") || piece.startsWith("LINE")) {
                    commands.add(Pattern.compile(" ")
                            .splitAsStream(piece)
                            .skip(1)
                            .mapToInt(Integer::parseInt)
                            .toArray());
                }
            } catch (NumberFormatException tooLarge) {
                return false;
            }
        }
        return true;
    }

    private void mark(Board board, int from, int to, int strength) {
        beacons[from] = strength;
        for (int next : board.neighbors[from]) {
            if (board.distance(next, to) < board.distance(from, to)) {
                mark(board, next, to, strength);
                return;
            }
        }
    }

    static String placing(int[] beacons) {
        StringBuilder line = new StringBuilder("WAIT");
        for (int cell = 0; cell < beacons.length; cell++) {
            if (beacons[cell] > 0) {
                line.append(";BEACON ").append(cell).append(' ').append(beacons[cell]);
            }
        }
        return line.toString();
    }
}
