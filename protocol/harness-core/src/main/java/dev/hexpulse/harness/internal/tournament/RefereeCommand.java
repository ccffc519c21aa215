package dev.hexpulse.harness.internal.tournament;

import dev.hexpulse.harness.internal.process.ProgramCommand;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The command of a contest's own referee, with placeholders for the seed and the bots. */
public final class RefereeCommand {
    private static final Pattern PLACE = Pattern.compile("\\{(seed|\\d{1,4})}");

    private final ProgramCommand program;
    private final int seats;

    /**
     * Reads a command. One that has no place for a bot gets the arguments that cg-brutaltester adds.
     *
     * @param teams how many seats such a one has; null for two
     * @throws IllegalArgumentException if its places do not count up from 1, or are not that many
     */
    public RefereeCommand(String command, @Nullable Integer teams) {
        List<String> words = new ArrayList<>(ProgramCommand.parse(command).words());
        SortedSet<Integer> places = words.stream()
                .flatMap(word -> PLACE.matcher(word).results())
                .map(place -> place.group(1))
                .filter(place -> !place.equals("seed"))
                .map(Integer::valueOf)
                .collect(Collectors.toCollection(TreeSet::new));
        seats = places.isEmpty() ? Objects.requireNonNullElse(teams, 2) : places.size();
        if (places.isEmpty()) {
            IntStream.rangeClosed(1, seats).forEach(seat -> words.addAll(List.of("-p" + seat, "{" + seat + "}")));
            words.addAll(command.contains("{seed}") ? List.of() : List.of("-d", "seed={seed}"));
        } else if (places.first() != 1 || places.last() != seats) {
            throw new IllegalArgumentException(
                    "the referee's places for bots must count up from {1} without a gap, but are " + places);
        } else if (teams != null && teams != seats) {
            throw new IllegalArgumentException(
                    "the referee's command has places for " + seats + " bots, not for " + teams + " --teams");
        }
        program = new ProgramCommand(List.copyOf(words));
    }

    /** Returns the command with its places still open. */
    public ProgramCommand program() {
        return program;
    }

    /** Counts the bots of a round. */
    public int seats() {
        return seats;
    }

    /** Fills in the seed, and the command of each seat's bot. What is filled in is not looked at again. */
    public ProgramCommand filled(long seed, List<String> bots) {
        return new ProgramCommand(program.words().stream()
                .map(word -> PLACE.matcher(word)
                        .replaceAll(place -> Matcher.quoteReplacement(
                                place.group(1).equals("seed")
                                        ? Long.toString(seed)
                                        : bots.get(Integer.parseInt(place.group(1)) - 1))))
                .toList());
    }
}
