/** Calls users' bots, and handles their exceptions and time-outs. */
@NullMarked
package dev.hexpulse.harness.internal.invocation;

import org.jspecify.annotations.NullMarked;
