package dev.hexpulse.harness.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Who sits where in the rounds of one seed. Over all of them, each entry of the list of bots has each seat equally
 * often.
 */
final class SeatRotations {
    private static final int MAX_GROUPS = 5_000;

    private SeatRotations() {}

    /** With a seat for everyone, the list goes round the seats. With fewer, each group that fills them does. */
    static List<List<String>> of(List<String> bots, int teams) {
        List<List<String>> groups = new ArrayList<>();
        addGroups(bots, Math.min(teams, bots.size()), new ArrayList<>(), groups);
        return groups.stream()
                .flatMap(group -> rotations(group, teams).stream())
                .toList();
    }

    private static void addGroups(List<String> left, int size, List<String> chosen, List<List<String>> groups) {
        int missing = size - chosen.size();
        if (missing == 0 || missing == left.size()) {
            groups.add(
                    Stream.concat(chosen.stream(), left.stream().limit(missing)).toList());
            if (groups.size() > MAX_GROUPS) {
                throw new IllegalArgumentException(
                        "these bots make more than the limit of 5,000 groups for each seed; enter fewer, or give more"
                                + " --teams");
            }
            return;
        }
        for (int next = 0; next + missing <= left.size(); next++) {
            chosen.add(left.get(next));
            addGroups(left.subList(next + 1, left.size()), size, chosen, groups);
            chosen.remove(chosen.size() - 1);
        }
    }

    /** A list that repeats itself, as a, b, a, b does, comes round sooner. */
    private static List<List<String>> rotations(List<String> group, int teams) {
        List<List<String>> rotations = new ArrayList<>();
        while (true) {
            int shift = rotations.size();
            List<String> lineUp = IntStream.range(0, teams)
                    .mapToObj(seat -> group.get((seat + shift) % group.size()))
                    .toList();
            if (shift > 0 && lineUp.equals(rotations.get(0))) {
                return rotations;
            }
            rotations.add(lineUp);
        }
    }
}
