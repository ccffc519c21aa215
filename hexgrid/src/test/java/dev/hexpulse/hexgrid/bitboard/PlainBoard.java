package dev.hexpulse.hexgrid.bitboard;

import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.HexBounds;
import dev.hexpulse.hexgrid.HexShape;
import dev.hexpulse.hexgrid.Offset;
import dev.hexpulse.hexgrid.OffsetLayout;
import dev.hexpulse.hexgrid.region.Regions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;

/** The geometry of a board, computed hex by hex. The bitboards must agree with it. */
record PlainBoard(String name, List<Hex> hexes) {
    /** Boards of every kind of numbering, with sizes on both sides of each boundary between words and tables. */
    static List<PlainBoard> all() {
        List<PlainBoard> boards = new ArrayList<>();
        Random random = new Random(1);
        for (int size : new int[] {0, 1, 2, 37, 40, 41, 63, 64, 65, 127, 128, 129, 300}) {
            List<Hex> disc = new ArrayList<>(new Hex(-7, 3).disc((int) Math.sqrt(size / 2.0) + 1));
            boards.add(new PlainBoard("spiral", new Hex(2, -5).spiral(10).subList(0, size)));
            boards.add(new PlainBoard("rows", List.copyOf(disc.subList(0, size))));
            Collections.shuffle(disc, random);
            List<Hex> holed = disc.subList(0, size);
            boards.add(new PlainBoard("shuffled, with holes", holed));
            boards.add(new PlainBoard("rows with holes", holed.stream().sorted().toList()));
        }
        int[][] sides = {
            {8, 8}, {7, 9}, {64, 1}, {1, 64}, {11, 11}, {16, 8}, {2, 64}, {64, 2}, {63, 2}, {1, 99}, {70, 3}
        };
        for (int[] side : sides) {
            boards.add(parallelogram(side[0], side[1]));
            HexShape rectangle = HexShape.rectangle(OffsetLayout.ODD_R, new Offset(-3, -2), side[0], side[1]);
            boards.add(new PlainBoard("rectangle of width " + side[0], rectangle.toList()));
        }
        boards.add(new PlainBoard("short last row", parallelogram(11, 11).hexes.subList(0, 115)));
        List<Hex> islands = new ArrayList<>(new Hex(99_999_998, 99_999_998).disc(2));
        islands.addAll(new Hex(-99_999_998, -99_999_998).disc(2));
        boards.add(new PlainBoard("far islands", islands));
        return boards;
    }

    static PlainBoard parallelogram(int width, int height) {
        return new PlainBoard(
                "parallelogram of width " + width,
                HexBounds.parallelogram(Hex.ORIGIN, width, height).toList());
    }

    Set<Hex> where(Predicate<Hex> condition) {
        return new HashSet<>(hexes.stream().filter(condition).toList());
    }

    Set<Hex> randomSet(Random random, double density) {
        return where(hex -> random.nextDouble() < density);
    }

    /** Now and then it is huge, or the exact distance between two cells. */
    int randomDistance(Random random, Hex from) {
        return switch (random.nextInt(6)) {
            case 0 -> Integer.MAX_VALUE;
            case 1 -> from.distanceTo(hexes.get(random.nextInt(hexes.size())));
            default -> random.nextInt(5);
        };
    }

    long[] words(Set<Hex> set) {
        BitSet bits = new BitSet();
        for (int cell = 0; cell < hexes.size(); cell++) {
            bits.set(cell, set.contains(hexes.get(cell)));
        }
        return Arrays.copyOf(bits.toLongArray(), (hexes.size() + 63) / 64);
    }

    /** Also sets the bits past the last cell, as {@code ~set} does. */
    long[] wordsWithSpareBits(Set<Hex> set) {
        long[] words = words(set);
        if (hexes.size() % 64 != 0) {
            words[words.length - 1] |= -1L << hexes.size();
        }
        return words;
    }

    long bits(Set<Hex> set) {
        return hexes.isEmpty() ? 0 : words(set)[0];
    }

    long bitsWithSpareBits(Set<Hex> set) {
        return hexes.isEmpty() ? -1 : wordsWithSpareBits(set)[0];
    }

    Set<Hex> neighbors(Set<Hex> set) {
        return where(hex -> hex.neighbors().stream().anyMatch(set::contains));
    }

    Set<Hex> shift(Set<Hex> set, Direction direction) {
        return where(hex -> set.contains(hex.neighbor(direction.opposite())));
    }

    Set<Hex> edge(Direction direction) {
        Set<Hex> all = new HashSet<>(hexes);
        return where(hex -> !all.contains(hex.neighbor(direction)));
    }

    Set<Hex> rays(Set<Hex> starts, Direction direction, int length, Set<Hex> blockers) {
        Set<Hex> all = new HashSet<>(hexes);
        Set<Hex> rays = new HashSet<>();
        for (Hex start : starts) {
            Hex hex = start.neighbor(direction);
            for (int step = 0; step < length && all.contains(hex); step++) {
                rays.add(hex);
                if (blockers.contains(hex)) {
                    break;
                }
                hex = hex.neighbor(direction);
            }
        }
        return rays;
    }

    Set<Hex> floodFill(Set<Hex> starts, Set<Hex> open, int steps) {
        Set<Hex> filled = new HashSet<>();
        for (Hex start : starts) {
            filled.addAll(Regions.floodFill(start, open::contains, steps));
        }
        return filled;
    }

    @Override
    public String toString() {
        return name + ", " + hexes.size() + " cells";
    }
}
