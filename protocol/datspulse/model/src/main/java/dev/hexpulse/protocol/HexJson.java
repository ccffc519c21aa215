package dev.hexpulse.protocol;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.Offset;
import dev.hexpulse.json.internal.JsonInput;
import dev.hexpulse.json.internal.JsonOutput;
import java.util.function.Consumer;

/** The one place where the wire's odd-r {@code q} and {@code r} meet the axial {@link Hex}. */
final class HexJson {
    private HexJson() {}

    static Hex read(JsonInput in) {
        return readAmong(in, name -> in.skip(), "q", "r");
    }

    /** Reads an object that holds a position beside other fields, which are handed on by name. */
    static Hex readAmong(JsonInput in, Consumer<String> otherField, String... required) {
        int col = 0;
        int row = 0;
        for (JsonInput.Fields fields = in.object(required); fields.next(); ) {
            switch (fields.name()) {
                case "q" -> col = in.coordinate();
                case "r" -> row = in.coordinate();
                default -> otherField.accept(fields.name());
            }
        }
        return Hex.fromOddR(col, row);
    }

    static void write(JsonOutput out, Hex hex) {
        open(out, hex).end();
    }

    /** Opens an object with a position, and leaves it open for other fields. */
    static JsonOutput open(JsonOutput out, Hex hex) {
        Offset cell = hex.toOddR();
        return out.object().field("q", cell.col()).field("r", cell.row());
    }
}
