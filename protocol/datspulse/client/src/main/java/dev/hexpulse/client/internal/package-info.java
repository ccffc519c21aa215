/**
 * Recordings, saved replies and the notes of bots, for Hexpulse's own modules. Not part of the API: it can change in
 * any release.
 */
@NullMarked
package dev.hexpulse.client.internal;

import org.jspecify.annotations.NullMarked;
