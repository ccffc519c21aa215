package dev.hexpulse.records;

import dev.hexpulse.json.internal.ExactNumbers;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.exc.MismatchedInputException;

/**
 * Reads an enum from a number, and leaves names to Jackson. Jackson alone treats a number as a position from 0, even if
 * the constants are named "1", "2" and so on. It would then read 1 as the constant "2".
 */
final class EnumCodeDeserializer extends DelegatingDeserializer {
    private final EnumCodes codes;

    EnumCodeDeserializer(ValueDeserializer<?> standard, EnumCodes codes) {
        super(standard);
        this.codes = codes;
    }

    @Override
    protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> standard) {
        return new EnumCodeDeserializer(standard, codes);
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context) {
        boolean isQuotedCode = codes.areDeclared()
                && parser.hasToken(JsonToken.VALUE_STRING)
                && EnumCodes.isCode(parser.getString().trim());
        if (!isQuotedCode && !parser.currentToken().isNumeric()) {
            return super.deserialize(parser, context);
        }
        try {
            long code = ExactNumbers.whole(parser.getString().trim(), Long.SIZE);
            return codes.find(code)
                    .orElseThrow(() -> MismatchedInputException.from(parser, handledType(), unknown(code)));
        } catch (NumberFormatException e) {
            throw MismatchedInputException.from(parser, handledType(), e.getMessage());
        }
    }

    private String unknown(long code) {
        String name = handledType().getSimpleName();
        return codes.areDeclared()
                ? code + " is not a code of " + name + "; its codes are "
                        + codes.constants().keySet()
                : code + " is not a position in " + name + ", whose constants count from 0 to "
                        + (codes.constants().size() - 1) + "; declare other codes with @JsonValue";
    }
}
