/** What the command lines of all games share. It is no part of the API. */
@NullMarked
package dev.hexpulse.harness.internal.commands;

import org.jspecify.annotations.NullMarked;
