/** Other programs, as bots and as referees: how they are named, started, heard and ended. It is no part of the API. */
@NullMarked
package dev.hexpulse.harness.internal.process;

import org.jspecify.annotations.NullMarked;
