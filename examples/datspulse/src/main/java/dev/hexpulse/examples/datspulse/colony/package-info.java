/**
 * A bot that is ready for a contest, with one small file for each role. Start at
 * {@link dev.hexpulse.examples.datspulse.colony.Colony}, and watch what each role draws:
 *
 * <pre>{@code
 * java -jar datspulse.jar simulate --bots colony,forager,raider --page round.html
 * }</pre>
 */
@NullMarked
package dev.hexpulse.examples.datspulse.colony;

import org.jspecify.annotations.NullMarked;
