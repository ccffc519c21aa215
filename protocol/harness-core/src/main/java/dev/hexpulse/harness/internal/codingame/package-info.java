/** Plays games that are built on CodinGame's engine. It is no part of the API. */
@NullMarked
package dev.hexpulse.harness.internal.codingame;

import org.jspecify.annotations.NullMarked;
