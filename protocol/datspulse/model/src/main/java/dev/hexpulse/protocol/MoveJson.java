package dev.hexpulse.protocol;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.json.internal.JsonInput;
import dev.hexpulse.json.internal.JsonOutput;
import java.util.List;

/** Reads and writes move requests. */
final class MoveJson {
    private MoveJson() {}

    static MoveRequest read(JsonInput in) {
        // Go's JSON decoder ignores the case of keys, so the real server accepted bots that capitalise them.
        in.ignoreCaseOfNames();
        List<Move> moves = List.of();
        for (JsonInput.Fields fields = in.object(); fields.next(); ) {
            if (fields.name().equals("moves")) {
                moves = in.list(MoveJson::readMove);
            } else {
                in.skip();
            }
        }
        return MoveRequest.of(moves);
    }

    static Move readMove(JsonInput in) {
        String ant = "";
        List<Hex> path = List.of();
        for (JsonInput.Fields fields = in.object("ant"); fields.next(); ) {
            switch (fields.name()) {
                case "ant" -> ant = in.string();
                case "path" -> path = in.list(HexJson::read);
                default -> in.skip();
            }
        }
        return Move.of(ant, path);
    }

    static void write(JsonOutput out, MoveRequest request) {
        out.object().name("moves").list(request.moves(), MoveJson::writeMove).end();
    }

    static void writeMove(JsonOutput out, Move move) {
        out.object()
                .field("ant", move.antId())
                .name("path")
                .list(move.path(), HexJson::write)
                .end();
    }
}
