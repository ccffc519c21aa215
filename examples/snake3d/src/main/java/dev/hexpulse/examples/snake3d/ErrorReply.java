package dev.hexpulse.examples.snake3d;

import java.util.List;
import java.util.Optional;

/** The error that the server sends instead of a state. */
record ErrorReply(String error, Optional<Integer> errCode, Optional<String> currentTime, List<NextRound> nextRounds) {
    static final int NO_ROUND = 23;

    record NextRound(String name, String startTime, String endTime) {}

    boolean isBetweenRounds() {
        return errCode.orElse(0) == NO_ROUND;
    }
}
