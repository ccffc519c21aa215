/** What the bots of any game saw and answered, as a file. It is no part of the API. */
@NullMarked
package dev.hexpulse.harness.internal.transcript;

import org.jspecify.annotations.NullMarked;
