/**
 * What the rounds of a tournament show. The seed is the unit, since its rounds share its luck. It is no part of the
 * API.
 */
@NullMarked
package dev.hexpulse.harness.internal.report;

import org.jspecify.annotations.NullMarked;
