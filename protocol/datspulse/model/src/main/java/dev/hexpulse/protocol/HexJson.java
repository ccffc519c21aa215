package dev.hexpulse.protocol;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.Offset;
import dev.hexpulse.json.internal.JsonInput;
import dev.hexpulse.json.internal.JsonOutput;
import java.util.function.Consumer;

/**
 * Reads and writes positions. Only here are the protocol's {@code q} and {@code r}, an odd-r column and row, converted
 * to and from the axial {@link Hex} in JSON.
 */
final class HexJson {
    private HexJson() {}

    static Hex read(JsonInput in) {
        return readWithOtherFields(in, name -> in.skip(), "q", "r");
    }

    /**
     * Reads the position from an object. For each other field it passes the name to {@code otherField}, which must read
     * or skip the value.
     */
    static Hex readWithOtherFields(JsonInput in, Consumer<String> otherField, String... required) {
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
