/**
 * Bitboards: sets of cells as bits, for the inner loop of a game-tree search.
 *
 * <pre>{@code
 * LongBitboards board = LongBitboards.hexagon(3);
 * int center = board.numberOf(Hex.ORIGIN);
 * long walls = board.ring(center, 2);
 * long inside = board.floodFill(1L << center, ~walls);
 * int cells = Long.bitCount(inside); // 7
 * long hash = ZobristKeys.of(board.size(), 1, 42).hash(walls, 0);
 * }</pre>
 *
 * <p>{@link dev.hexpulse.hexgrid.bitboard.LongBitboards} is for boards of up to 64 cells, and
 * {@link dev.hexpulse.hexgrid.bitboard.ArrayBitboards} is for larger ones.
 */
@NullMarked
package dev.hexpulse.hexgrid.bitboard;

import org.jspecify.annotations.NullMarked;
