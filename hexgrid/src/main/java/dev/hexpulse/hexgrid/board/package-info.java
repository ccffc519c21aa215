/**
 * Boards as contests send them: numbered cells, each with its six neighbours.
 *
 * <pre>{@code
 * int[][] table = {{1, -1, -1, -1, -1, -1}, {-1, -1, -1, 0, -1, -1}};
 * NumberedBoard board = NumberedBoard.counterClockwise(table, Direction.EAST);
 * Hex second = board.hex(1);
 * int number = board.numberOf(second);
 * }</pre>
 */
@NullMarked
package dev.hexpulse.hexgrid.board;

import org.jspecify.annotations.NullMarked;
