/** Intervals, ratings and a sequential test, on plain numbers. It is no part of the API. */
@NullMarked
package dev.hexpulse.harness.internal.statistics;

import org.jspecify.annotations.NullMarked;
