package dev.hexpulse.examples.codetroopers;

import dev.hexpulse.pathfinding.Square;
import java.io.IOException;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reads the records in one message from the server. Java evaluates arguments from left to right, so each constructor
 * call reads its fields in the protocol's order.
 */
final class Decoder {
    private final BinaryReader in;

    Decoder(BinaryReader in) {
        this.in = in;
    }

    GameConstants game() throws IOException {
        return in.required("game", this::constants);
    }

    /**
     * Reads a context, or returns nothing if the round is over. Only the first context includes the terrain, and no
     * flag says so. Pass the known terrain for all later ones.
     */
    Optional<Context> context(GameConstants game, int squadSize, Optional<Terrain> known) throws IOException {
        if (!in.bool()) {
            return Optional.empty();
        }
        Trooper self = in.required("trooper", this::trooper);
        World world = in.required("world", () -> world(known));
        if (!Stream.of(
                        Stream.of(self.position()),
                        world.troopers().stream().map(Trooper::position),
                        world.bonuses().stream().map(World.Bonus::position))
                .flatMap(cells -> cells)
                .allMatch(world.terrain().grid::contains)) {
            throw BinaryReader.malformed("a unit is off the map");
        }
        return Optional.of(new Context(game, squadSize, self, world));
    }

    private GameConstants constants() throws IOException {
        return new GameConstants(
                in.i32(),
                new GameConstants.Scoring(in.i32(), in.i32(), in.i32(), in.f64()),
                in.cost(),
                perStance(in::cost),
                new GameConstants.Commander(in.i32(), in.f64(), in.cost(), in.i32()),
                new GameConstants.Aid(in.cost(), in.i32(), in.i32()),
                new GameConstants.Sniper(perStance(in::f64), perStance(in::f64), in.f64()),
                new GameConstants.Grenade(in.cost(), in.f64(), in.i32(), in.i32()),
                new GameConstants.Aid(in.cost(), in.i32(), in.i32()),
                new GameConstants.Ration(in.cost(), in.i32()));
    }

    private static <T> PerStance<T> perStance(BinaryReader.Reader<T> value) throws IOException {
        return new PerStance<>(value.read(), value.read(), value.read());
    }

    private World world(Optional<Terrain> known) throws IOException {
        int moveIndex = in.i32();
        int width = in.i32();
        int height = in.i32();
        return new World(
                moveIndex,
                in.list(this::player),
                in.list(this::trooper),
                in.list(() -> new World.Bonus(in.i64(), square(), in.oneOf(Item.values()))),
                known.isPresent() ? known.get() : readTerrain(width, height));
    }

    private Terrain readTerrain(int width, int height) throws IOException {
        Terrain read = new Terrain(width, height);
        expectSize(width);
        for (int x = 0; x < width; x++) {
            expectSize(height);
            in.fill(read.cover, x * height, height);
        }
        expectSize(width);
        expectSize(height);
        expectSize(Terrain.STANCES);
        in.fill(read.sight, 0, read.sight.length);
        return read;
    }

    private void expectSize(int expected) throws IOException {
        int size = in.i32();
        if (size != expected) {
            throw BinaryReader.malformed("its terrain has a size of " + size + ", but the map needs " + expected);
        }
    }

    private World.Player player() throws IOException {
        return new World.Player(
                in.i64(),
                in.string(),
                in.i32(),
                in.bool(),
                Optional.of(square()).filter(cell -> cell.x() >= 0));
    }

    private Trooper trooper() throws IOException {
        return new Trooper(
                in.i64(),
                square(),
                in.i64(),
                in.i32(),
                in.bool(),
                in.oneOf(Role.values()),
                in.oneOf(Stance.values()),
                in.i32(),
                in.i32(),
                in.i32(),
                in.i32(),
                in.f64(),
                in.f64(),
                in.cost(),
                perStance(in::i32),
                in.i32(),
                items());
    }

    private Set<Item> items() throws IOException {
        Set<Item> items = EnumSet.noneOf(Item.class);
        for (Item item : Item.values()) {
            if (in.bool()) {
                items.add(item);
            }
        }
        return items;
    }

    private Square square() throws IOException {
        return new Square(in.i32(), in.i32());
    }
}
