/**
 * Many rounds, and whether a difference between bots is more than luck.
 *
 * <pre>{@code
 * Report report = Tournament.builder()
 *         .bot("new", MyBot::new)
 *         .bot("old", OldBot::new)
 *         .teams(7)
 *         .seeds(1, 30)
 *         .build()
 *         .play();
 * boolean differs = report.comparisons().get(0).isBeyondNoise();
 * }</pre>
 */
@NullMarked
package dev.hexpulse.simulator.tournament;

import org.jspecify.annotations.NullMarked;
