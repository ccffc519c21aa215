package dev.hexpulse.examples.codetroopers;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hexpulse.client.transport.TcpConnection;
import dev.hexpulse.pathfinding.Square;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The bot's side of the conversation. Java works arguments out from left to right, so they follow the wire. */
final class Wire {
    private static final int GAME_OVER = 1;
    private static final int TOKEN = 2;
    private static final int SQUAD_SIZE = 3;
    private static final int VERSION = 4;
    private static final int GAME = 5;
    private static final int CONTEXT = 6;
    private static final int MOVE = 7;

    private final TcpConnection connection;
    private final WireInput in;

    /** Only the first world has one, and nothing marks that. */
    private @Nullable Terrain terrain;

    Wire(TcpConnection connection) {
        this.connection = connection;
        in = new WireInput(connection);
    }

    Game greet(String token) throws IOException {
        byte[] secret = token.getBytes(UTF_8);
        connection.send(message(TOKEN, 4 + secret.length)
                .putInt(secret.length)
                .put(secret)
                .array());
        expect(SQUAD_SIZE, in.tag("before the game began; check the token"));
        in.i32();
        connection.send(message(VERSION, 4).putInt(2).array());
        expect(GAME, in.tag("before the game began"));
        return in.required("game", this::game);
    }

    /** Returns nothing once the game is over. */
    Optional<Context> next() throws IOException {
        int tag = in.tag("before the game was over");
        if (tag == GAME_OVER) {
            return Optional.empty();
        }
        expect(CONTEXT, tag);
        if (!in.bool()) {
            return Optional.empty();
        }
        Trooper self = in.required("trooper", this::trooper);
        World world = in.required("world", this::world);
        if (!Stream.of(
                        Stream.of(self.position()),
                        world.troopers().stream().map(Trooper::position),
                        world.bonuses().stream().map(World.Bonus::position))
                .flatMap(cells -> cells)
                .allMatch(world.terrain().grid::contains)) {
            throw WireInput.malformed("a unit is off the map");
        }
        return Optional.of(new Context(self, world));
    }

    void send(Move move) throws IOException {
        connection.send(message(MOVE, 11)
                .put((byte) 1)
                .put((byte) List.of(Move.Action.values()).indexOf(move.action()))
                .put(move.direction()
                        .map(List.of(Move.Direction.values())::indexOf)
                        .orElse(-1)
                        .byteValue())
                .putInt(move.target().x())
                .putInt(move.target().y())
                .array());
    }

    private static ByteBuffer message(int tag, int length) {
        return ByteBuffer.allocate(1 + length).order(ByteOrder.LITTLE_ENDIAN).put((byte) tag);
    }

    private static void expect(int expected, int tag) throws IOException {
        if (tag != expected) {
            throw WireInput.malformed("its tag is " + tag + " where " + expected + " was due");
        }
    }

    private Game game() throws IOException {
        return new Game(
                in.i32(),
                new Game.Scoring(in.i32(), in.i32(), in.i32(), in.f64()),
                in.cost(),
                perStance(in::cost),
                new Game.Commander(in.i32(), in.f64(), in.cost(), in.i32()),
                new Game.Aid(in.cost(), in.i32(), in.i32()),
                new Game.Sniper(perStance(in::f64), perStance(in::f64), in.f64()),
                new Game.Grenade(in.cost(), in.f64(), in.i32(), in.i32()),
                new Game.Aid(in.cost(), in.i32(), in.i32()),
                new Game.Ration(in.cost(), in.i32()));
    }

    private static <T> PerStance<T> perStance(WireInput.Reader<T> figure) throws IOException {
        return new PerStance<>(figure.read(), figure.read(), figure.read());
    }

    private World world() throws IOException {
        int moveIndex = in.i32();
        int width = in.i32();
        int height = in.i32();
        return new World(
                moveIndex,
                in.list(this::player),
                in.list(this::trooper),
                in.list(() -> new World.Bonus(in.i64(), square(), in.oneOf(Item.values()))),
                terrain != null ? terrain : readTerrain(width, height));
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
        terrain = read;
        return read;
    }

    private void expectSize(int expected) throws IOException {
        int size = in.i32();
        if (size != expected) {
            throw WireInput.malformed("its terrain has a size of " + size + " where the map calls for " + expected);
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
