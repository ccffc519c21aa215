package dev.hexpulse.cli;

import dev.hexpulse.json.internal.Excerpt;
import dev.hexpulse.simulator.tournament.Tournament;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** Reads seeds as people write them: {@code 7}, {@code 1..50}, {@code 1-50}, or several of those between commas. */
final class Seeds {
    private static final Pattern RANGE = Pattern.compile("(-?\\d{1,18})(?:\\s*(?:\\.\\.|-)\\s*(-?\\d{1,18}))?");

    private Seeds() {}

    static LongStream parse(String text) {
        LongStream.Builder seeds = LongStream.builder();
        long count = 0;
        for (String part : text.split(",", -1)) {
            Matcher range = RANGE.matcher(part.strip());
            if (!range.matches()) {
                throw new UsageException(
                        "--seeds takes a range such as 1..50 or a list such as 3,7, not '" + Excerpt.of(text) + "'");
            }
            long first = Long.parseLong(range.group(1));
            long last = range.group(2) == null ? first : Long.parseLong(range.group(2));
            if (first > last) {
                throw new UsageException(
                        "--seeds " + part.strip() + " holds no seed; give the lower seed first, as in 1..50");
            }
            count += last - first + 1;
            if (count > Tournament.MAX_SEEDS) {
                throw new UsageException("a tournament takes at most 1,000,000 seeds; give fewer --seeds");
            }
            LongStream.rangeClosed(first, last).forEach(seeds);
        }
        return seeds.build();
    }
}
