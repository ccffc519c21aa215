/**
 * The command {@code bundler.jar}, for contests that take one source file and no jars.
 *
 * <pre>{@code
 * String[] arguments = {"src/main/java", "--main", "Player", "--out", "target/Player.java"};
 * }</pre>
 */
@NullMarked
package dev.hexpulse.bundler;

import org.jspecify.annotations.NullMarked;
