/**
 * Strict JSON streaming with limits on size and depth, for Hexpulse's own modules. Not part of the API: it can change
 * in any release.
 */
@NullMarked
package dev.hexpulse.json.internal;

import org.jspecify.annotations.NullMarked;
