/** Ants, CodinGame's Spring Challenge 2023: its rules, three bots, and the code that connects them to the harness. */
@NullMarked
package dev.hexpulse.examples.ants;

import org.jspecify.annotations.NullMarked;
