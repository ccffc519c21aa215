/**
 * Gives a bot its commands.
 *
 * <pre>{@code
 * Bot idle = turn -> {};
 * Launcher.run(() -> idle, "simulate", "--turns", "50");
 * }</pre>
 */
@NullMarked
package dev.hexpulse.cli;

import org.jspecify.annotations.NullMarked;
