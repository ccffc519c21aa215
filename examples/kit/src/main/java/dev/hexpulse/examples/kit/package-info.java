/**
 * What the examples for other contests share. A new game needs a {@link dev.hexpulse.examples.kit.Simulate} and a
 * command that plays:
 *
 * <pre>{@code
 * System.exit(Commands.run("mygame", new MySimulation(), new MyPlay(), args));
 * }</pre>
 */
@NullMarked
package dev.hexpulse.examples.kit;

import org.jspecify.annotations.NullMarked;
