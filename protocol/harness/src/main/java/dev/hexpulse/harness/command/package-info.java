/**
 * What a game needs in order to add its own commands, settings or replay format to a {@code GameLauncher}.
 *
 * <pre>{@code
 * Flag<String> name = Flag.text("--bot", "", "The bot to look for.");
 * GameCommand<Strategy<String, String>> find = context -> {
 *     context.print("found " + context.findBot(context.flags().get(name)).name());
 *     return 0;
 * };
 * }</pre>
 */
@NullMarked
package dev.hexpulse.harness.command;

import org.jspecify.annotations.NullMarked;
