/** Keeps a bot that throws or hangs from taking anything else with it. It is no part of the API. */
@NullMarked
package dev.hexpulse.harness.internal.invocation;

import org.jspecify.annotations.NullMarked;
