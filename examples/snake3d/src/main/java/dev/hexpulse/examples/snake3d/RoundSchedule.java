package dev.hexpulse.examples.snake3d;

import java.util.List;

/** The contest's rounds. Times are ISO 8601, and durations in seconds. */
record RoundSchedule(String gameName, String now, List<Round> rounds) {
    record Round(String name, String startAt, String endAt, int duration, int repeat, String status) {}
}
