/** One round of any game: who sits where, asking the bots, and the result. It is no part of the API. */
@NullMarked
package dev.hexpulse.harness.internal.match;

import org.jspecify.annotations.NullMarked;
