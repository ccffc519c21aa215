package dev.hexpulse.protocol;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.json.internal.JsonInput;
import dev.hexpulse.json.internal.JsonOutput;
import java.util.List;
import java.util.function.Consumer;

/** Reads and writes an {@link Arena}, alone or in a {@link MoveReply}. It writes the fields in the server's order. */
final class ArenaJson {
    /** Makes a tile or a pile of food. Each consists of a position, a type and one number. */
    private interface PlacedItemFactory<T> {
        T of(Hex position, int kindCode, int number);
    }

    private ArenaJson() {}

    static Arena read(JsonInput in) {
        return readReply(in).arena();
    }

    static MoveReply readReply(JsonInput in) {
        Arena.Builder arena = Arena.builder();
        List<OrderError> errors = List.of();
        for (JsonInput.Fields fields = in.object("turnNo", "nextTurnIn", "score", "spot"); fields.next(); ) {
            switch (fields.name()) {
                case "ants" -> arena.ants(in.list(UnitJson::readAnt));
                case "enemies" -> arena.enemies(in.list(UnitJson::readEnemy));
                case "map" -> arena.tiles(in.list(ArenaJson::readTile));
                case "food" -> arena.food(in.list(ArenaJson::readFood));
                case "turnNo" -> arena.turn(in.integer());
                case "nextTurnIn" -> arena.nextTurnIn(in.seconds());
                case "home" -> arena.home(in.list(HexJson::read));
                case "score" -> arena.score(in.integer());
                case "spot" -> arena.spot(HexJson.read(in));
                case "errors" -> errors = in.list(error -> OrderError.parse(error.string()));
                default -> in.skip();
            }
        }
        return MoveReply.of(arena.build(), errors);
    }

    static Tile readTile(JsonInput in) {
        return readPlacedItem(in, "cost", Tile::of);
    }

    static Food readFood(JsonInput in) {
        return readPlacedItem(in, "amount", Food::of);
    }

    private static <T> T readPlacedItem(JsonInput in, String numberName, PlacedItemFactory<T> factory) {
        int[] kindAndNumber = new int[2];
        Consumer<String> field = name -> {
            if (name.equals("type")) {
                kindAndNumber[0] = in.integer();
            } else if (name.equals(numberName)) {
                kindAndNumber[1] = in.integer();
            } else {
                in.skip();
            }
        };
        Hex position = HexJson.readWithOtherFields(in, field, "q", "r", "type", numberName);
        return factory.of(position, kindAndNumber[0], kindAndNumber[1]);
    }

    static void write(JsonOutput out, Arena arena) {
        open(out, arena).end();
    }

    static void writeReply(JsonOutput out, MoveReply reply) {
        open(out, reply.arena())
                .name("errors")
                .list(reply.errors(), (list, error) -> list.string(error.text()))
                .end();
    }

    private static JsonOutput open(JsonOutput out, Arena arena) {
        out.object();
        out.name("ants").list(arena.ants(), UnitJson::writeAnt);
        out.name("enemies").list(arena.enemies(), UnitJson::writeEnemy);
        out.name("map").list(arena.tiles(), ArenaJson::writeTile);
        out.name("food").list(arena.food(), ArenaJson::writeFood);
        out.field("turnNo", arena.turn()).field("nextTurnIn", arena.nextTurnIn());
        out.name("home").list(arena.home(), HexJson::write);
        out.field("score", arena.score());
        HexJson.write(out.name("spot"), arena.spot());
        return out;
    }

    static void writeTile(JsonOutput out, Tile tile) {
        HexJson.open(out, tile.position())
                .field("cost", tile.cost())
                .field("type", tile.kindCode())
                .end();
    }

    static void writeFood(JsonOutput out, Food food) {
        HexJson.open(out, food.position())
                .field("type", food.kindCode())
                .field("amount", food.amount())
                .end();
    }
}
