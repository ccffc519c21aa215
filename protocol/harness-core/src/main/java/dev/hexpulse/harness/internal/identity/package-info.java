/** Hashes that tell one version of a bot or a referee from another. It is no part of the API. */
@NullMarked
package dev.hexpulse.harness.internal.identity;

import org.jspecify.annotations.NullMarked;
