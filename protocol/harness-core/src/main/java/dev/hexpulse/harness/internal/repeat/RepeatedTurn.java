package dev.hexpulse.harness.internal.repeat;

import dev.hexpulse.harness.internal.transcript.KeptRound;
import org.jspecify.annotations.Nullable;

/**
 * What a bot did when it was fed a turn again.
 *
 * @param answer null if it gave none
 * @param failure a phrase that can follow the bot's name; null if it did not fail
 * @param differs whether a recorded answer is there, and this is another one or none
 */
public record RepeatedTurn(
        int seat,
        KeptRound.Turn recorded,
        @Nullable String answer,
        @Nullable String failure,
        boolean differs) {}
