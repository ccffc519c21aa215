/** Records what a referee and a bot say to each other when the referee starts the bot. It is no part of the API. */
@NullMarked
package dev.hexpulse.harness.internal.relay;

import org.jspecify.annotations.NullMarked;
