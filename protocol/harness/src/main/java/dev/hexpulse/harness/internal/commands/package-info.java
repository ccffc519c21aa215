/** The commands. Each reads its flags, calls the Java API, and prints the result. */
@NullMarked
package dev.hexpulse.harness.internal.commands;

import org.jspecify.annotations.NullMarked;
