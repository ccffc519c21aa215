/** DatsNewWay: three snakes in a world of voxels, polled over HTTP. Start at {@code SnakeBot}. */
@NullMarked
package dev.hexpulse.examples.snake3d;

import org.jspecify.annotations.NullMarked;
