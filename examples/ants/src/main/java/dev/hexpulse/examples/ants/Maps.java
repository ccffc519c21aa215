package dev.hexpulse.examples.ants;

import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.region.Regions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Generates symmetric maps with the contest's shapes and probabilities. A seed gives a different map than in the
 * contest.
 */
final class Maps {
    private Maps() {}

    static Position generate(Random random) {
        List<Hex> hexes = outline(random);
        while (hexes.size() < 20 || Regions.connected(hexes).size() > 1) {
            hexes = outline(random);
        }
        return fill(hexes, random);
    }

    private static Hex mirror(Hex hex) {
        return hex.times(-1);
    }

    /** Lists the hexes in the contest's order: ring by ring, each followed by its mirror image. */
    private static List<Hex> outline(Random random) {
        int radius = 4 + random.nextInt(4);
        List<Hex> hexes = new ArrayList<>(List.of(Hex.ORIGIN));
        for (int ring = 1; ring <= radius; ring++) {
            for (int step = 0; step < 3 * ring; step++) {
                Hex hex = Hex.ORIGIN.ring(ring).get((6 * ring - step) % (6 * ring));
                if (Math.abs(hex.r()) <= Math.max(2, radius - 3)) {
                    hexes.addAll(List.of(hex, mirror(hex)));
                }
            }
        }
        Consumer<Hex> remove = hex -> hexes.removeAll(List.of(hex, mirror(hex)));
        for (int pairs = hexes.size() * (10 + random.nextInt(11)) / 200; pairs > 0; pairs--) {
            remove.accept(hexes.get(random.nextInt(hexes.size())));
        }
        Supplier<List<Hex>> enclosed = () ->
                hexes.stream().filter(hex -> hexes.containsAll(hex.neighbors())).toList();
        int style = random.nextInt(100);
        if (style < 5) {
            enclosed.get().forEach(remove);
        }
        for (List<Hex> left = enclosed.get(); style < 75 && !left.isEmpty(); left = enclosed.get()) {
            remove.accept(left.get(random.nextInt(left.size())).neighbors().get(random.nextInt(6)));
        }
        return hexes;
    }

    private static Position fill(List<Hex> hexes, Random random) {
        List<Hex> free = new ArrayList<>(
                hexes.stream().filter(hex -> hex.compareTo(Hex.ORIGIN) > 0).toList());
        Collections.shuffle(free, random);
        List<Hex> bases = new ArrayList<>(List.of(free.remove(0)));
        if (random.nextInt(3) == 0) {
            free.stream()
                    .filter(hex ->
                            hex.distanceTo(bases.get(0)) > 2 && mirror(hex).distanceTo(bases.get(0)) > 2)
                    .findFirst()
                    .ifPresent(bases::add);
            free.removeAll(bases);
        }
        bases.replaceAll(hex -> random.nextBoolean() ? hex : mirror(hex));
        int[] kinds = new int[hexes.size()];
        int[] resources = new int[hexes.size()];
        List<Hex> crystals = take(free, 10 + random.nextInt(21));
        if (hexes.contains(Hex.ORIGIN) && random.nextBoolean()) {
            crystals.add(Hex.ORIGIN);
        }
        int richness = random.nextInt(10) == 0 ? 10 : 1;
        int eggs = 0;
        for (Hex hex : Stream.concat(crystals.stream(), take(free, 10 + random.nextInt(19)).stream())
                .toList()) {
            int kind = crystals.contains(hex) ? Board.CRYSTALS : Board.EGGS;
            int amount = kind == Board.CRYSTALS
                    ? richness * (random.nextInt(100) < 65 ? 40 + random.nextInt(20) : 5 + random.nextInt(15))
                    : random.nextInt(100) < 40 ? 20 + random.nextInt(20) : 10 + random.nextInt(10);
            for (int cell : new int[] {hexes.indexOf(hex), hexes.indexOf(mirror(hex))}) {
                kinds[cell] = kind;
                resources[cell] = amount;
                eggs += kind == Board.EGGS ? amount : 0;
            }
        }
        int[][] table = hexes.stream()
                .map(hex -> IntStream.range(0, 6)
                        .map(way -> hexes.indexOf(hex.neighbor(Direction.EAST.rotate(-way))))
                        .toArray())
                .toArray(int[][]::new);
        int[][] homes = {
            bases.stream().mapToInt(hexes::indexOf).toArray(),
            bases.stream().map(Maps::mirror).mapToInt(hexes::indexOf).toArray()
        };
        Position position = new Position(new Board(kinds, table), homes, resources);
        for (int side = 0; side < 2; side++) {
            for (int base : homes[side]) {
                position.ants[side][base] = Math.max(10, 60 - eggs);
            }
        }
        return position;
    }

    private static List<Hex> take(List<Hex> free, int percent) {
        List<Hex> some = new ArrayList<>(free.subList(0, Math.max(1, Math.round(free.size() * percent / 100f))));
        free.removeAll(some);
        return some;
    }
}
