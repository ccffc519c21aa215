/** Plays the rounds of a tournament, in this process or on a contest's own referee. It is no part of the API. */
@NullMarked
package dev.hexpulse.harness.internal.tournament;

import org.jspecify.annotations.NullMarked;
