/** Finds bots by name: registered, on the class path, or in another build's jar. It is no part of the API. */
@NullMarked
package dev.hexpulse.harness.internal.roster;

import org.jspecify.annotations.NullMarked;
