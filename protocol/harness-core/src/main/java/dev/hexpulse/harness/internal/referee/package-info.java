/** What all referees of contests share, and the bots that the harness runs for them. It is no part of the API. */
@NullMarked
package dev.hexpulse.harness.internal.referee;

import org.jspecify.annotations.NullMarked;
