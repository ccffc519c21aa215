/** Plays recorded rounds on the user's referee, and finds the first thing that differs. */
@NullMarked
package dev.hexpulse.harness.internal.conformance;

import org.jspecify.annotations.NullMarked;
