package dev.hexpulse.harness.internal.report;

import dev.hexpulse.harness.internal.match.RoundRecord;
import dev.hexpulse.harness.internal.match.TeamRecord;
import dev.hexpulse.harness.result.TeamOutcome;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The rounds in which two bots both played.
 *
 * @param seeds those rounds, as a list for each seed
 */
record PairMeetings(String one, String other, List<List<RoundRecord>> seeds) {
    /** Takes the rounds that {@code one} played, or in a game of one team the rounds of all bots. */
    static PairMeetings of(String one, String other, List<List<RoundRecord>> candidates) {
        List<List<RoundRecord>> seeds = new ArrayList<>();
        for (List<RoundRecord> seed : candidates) {
            List<RoundRecord> meetings =
                    seed.get(0).teams().size() == 1 ? asOneRound(seed, one, other) : roundsOfBoth(seed, one, other);
            if (!meetings.isEmpty()) {
                seeds.add(meetings.size() == seed.size() ? seed : meetings);
            }
        }
        return new PairMeetings(one, other, seeds);
    }

    private static List<RoundRecord> roundsOfBoth(List<RoundRecord> seed, String one, String other) {
        List<RoundRecord> both = new ArrayList<>(2);
        for (RoundRecord round : seed) {
            if (round.has(other) && round.has(one)) {
                both.add(round);
            }
        }
        return both;
    }

    /** Bots that play alone meet on a seed, and the higher score finishes ahead. */
    private static List<RoundRecord> asOneRound(List<RoundRecord> seed, String one, String other) {
        List<TeamOutcome> teams = Stream.of(one, other)
                .flatMap(bot ->
                        seed.stream().flatMap(round -> round.teamsOf(bot)).limit(1))
                .toList();
        if (teams.size() < 2) {
            return List.of();
        }
        double best = Math.max(teams.get(0).exactScore(), teams.get(1).exactScore());
        List<TeamOutcome> placed = teams.stream()
                .<TeamOutcome>map(team -> TeamRecord.withPlace(team, team.exactScore() == best ? 1 : 2))
                .toList();
        return List.of(RoundRecord.single(seed.get(0).seed(), seed.get(0).map(), 0, placed));
    }

    Stream<RoundRecord> rounds() {
        return seeds.stream().flatMap(List::stream);
    }

    /** Returns the share of a round that {@code one} won against {@code other}, where a tie counts as a half. */
    double share(RoundRecord round) {
        return round.headToHead(one, other).orElseThrow();
    }

    double[] sharesBySeed() {
        return RoundRecord.meanBySeed(seeds, this::share);
    }

    double[] leadsBySeed() {
        return RoundRecord.meanBySeed(
                seeds,
                round -> round.meanOf(one, TeamOutcome::exactScore) - round.meanOf(other, TeamOutcome::exactScore));
    }

    boolean hasFailure(RoundRecord round) {
        return round.hasFailureOf(one) || round.hasFailureOf(other);
    }

    PairMeetings withoutFailedRounds() {
        return new PairMeetings(
                one,
                other,
                seeds.stream()
                        .map(seed -> seed.stream()
                                .filter(round -> !hasFailure(round))
                                .toList())
                        .filter(seed -> !seed.isEmpty())
                        .toList());
    }

    /** Only a whole seed treats both bots alike, so a test cannot use what is left of one. */
    PairMeetings withoutFailedSeeds() {
        return new PairMeetings(
                one,
                other,
                seeds.stream()
                        .filter(seed -> seed.stream().noneMatch(this::hasFailure))
                        .toList());
    }
}
