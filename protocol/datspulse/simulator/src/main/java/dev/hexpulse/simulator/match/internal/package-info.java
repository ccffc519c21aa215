/** What matches and tournaments share. It is no part of the API. */
@NullMarked
package dev.hexpulse.simulator.match.internal;

import org.jspecify.annotations.NullMarked;
