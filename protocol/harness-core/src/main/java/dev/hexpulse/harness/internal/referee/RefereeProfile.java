package dev.hexpulse.harness.internal.referee;

import dev.hexpulse.harness.internal.identity.ProgramFiles;
import dev.hexpulse.harness.internal.transcript.RefereeKind;

/**
 * What is known of a contest's referee before any round.
 *
 * @param kind how the harness talks to it
 * @param seats the number of bots in a round
 * @param code the files of its code
 */
public record RefereeProfile(RefereeKind kind, int seats, ProgramFiles code) {}
