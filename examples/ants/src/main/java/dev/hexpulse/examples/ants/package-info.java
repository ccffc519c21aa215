/** Ants, CodinGame's Spring Challenge 2023: its rules, three bots, and what joins them to the harness. */
@NullMarked
package dev.hexpulse.examples.ants;

import org.jspecify.annotations.NullMarked;
