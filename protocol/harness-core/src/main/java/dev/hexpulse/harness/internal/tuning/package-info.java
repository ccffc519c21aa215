/** The search for a bot's best settings. It is no part of the API. */
@NullMarked
package dev.hexpulse.harness.internal.tuning;

import org.jspecify.annotations.NullMarked;
