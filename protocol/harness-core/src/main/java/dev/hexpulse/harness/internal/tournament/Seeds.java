package dev.hexpulse.harness.internal.tournament;

import dev.hexpulse.json.internal.Excerpt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Distinct seeds, in rising order. It is immutable. */
public final class Seeds {
    /** The most of one run. */
    public static final int LIMIT = 1_000_000;

    private static final Pattern RANGE = Pattern.compile("(-?\\d+)(?:\\s*(?:\\.\\.|-)\\s*(-?\\d+))?");

    private final long[] seeds;

    private Seeds(long[] seeds) {
        this.seeds = seeds;
    }

    /** Takes from 1 to {@link #LIMIT} seeds, or throws {@link IllegalArgumentException}. */
    public static Seeds of(LongStream seeds) {
        long[] sorted = seeds.limit(LIMIT + 1).sorted().toArray();
        if (sorted.length < 1 || sorted.length > LIMIT) {
            throw new IllegalArgumentException("a tournament takes 1 to 1,000,000 seeds");
        }
        return new Seeds(IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .mapToLong(i -> sorted[i])
                .toArray());
    }

    /** Reads them as people write them: {@code 7}, {@code 1..50}, {@code 1-50}, or several of those between commas. */
    public static Seeds parse(String text) {
        LongStream.Builder seeds = LongStream.builder();
        long count = 0;
        for (String part : text.split(",", -1)) {
            Matcher range = RANGE.matcher(part.strip());
            if (!range.matches()) {
                throw new IllegalArgumentException(
                        "--seeds takes a range such as 1..50 or a list such as 3,7, not '" + Excerpt.of(text) + "'");
            }
            long first = seed(range.group(1));
            long last = range.group(2) == null ? first : seed(range.group(2));
            if (first > last) {
                throw new IllegalArgumentException(
                        "--seeds " + part.strip() + " holds no seed; give the lower seed first, as in 1..50");
            }
            // The distance between two seeds may only fit an unsigned long.
            count += Long.compareUnsigned(last - first, LIMIT) < 0 ? last - first + 1 : LIMIT + 1;
            if (count > LIMIT) {
                throw new IllegalArgumentException("a tournament takes at most 1,000,000 seeds; give fewer --seeds");
            }
            LongStream.rangeClosed(first, last).forEach(seeds);
        }
        return of(seeds.build());
    }

    private static long seed(String digits) {
        try {
            return Long.parseLong(digits);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(
                    "a seed must be from " + Long.MIN_VALUE + " to " + Long.MAX_VALUE + ", but --seeds has "
                            + Excerpt.of(digits),
                    e);
        }
    }

    /** Returns every {@code shards}-th seed, from the one at place {@code number}, counted from 1. It may be empty. */
    public Seeds shard(int number, int shards) {
        return new Seeds(IntStream.range(0, seeds.length)
                .filter(i -> i % shards == number - 1)
                .mapToLong(i -> seeds[i])
                .toArray());
    }

    /** Counts them. */
    public int size() {
        return seeds.length;
    }

    /** Returns them in rising order. */
    public LongStream stream() {
        return LongStream.of(seeds);
    }

    long get(int index) {
        return seeds[index];
    }
}
