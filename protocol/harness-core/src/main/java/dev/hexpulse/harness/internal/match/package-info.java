/** One round of a game in Java: its definition, its seats and the match loop. */
@NullMarked
package dev.hexpulse.harness.internal.match;

import org.jspecify.annotations.NullMarked;
