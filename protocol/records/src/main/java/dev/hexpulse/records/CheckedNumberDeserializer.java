package dev.hexpulse.records;

import dev.hexpulse.json.internal.ExactNumbers;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.util.JsonParserDelegate;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.jsontype.TypeDeserializer;

/**
 * Checks each token that Jackson's own deserializer reads for a number or an array of numbers. That deserializer still
 * does the reading, so its handling of nulls and annotations stays.
 */
final class CheckedNumberDeserializer extends DelegatingDeserializer {
    private final NumberRule rule;

    CheckedNumberDeserializer(ValueDeserializer<?> standard, NumberRule rule) {
        super(standard);
        this.rule = rule;
    }

    @Override
    protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> standard) {
        return new CheckedNumberDeserializer(standard, rule);
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context) {
        return super.deserialize(checked(parser), context);
    }

    @Override
    public Object deserializeWithType(JsonParser parser, DeserializationContext context, TypeDeserializer types) {
        // The type id of an Object chooses another deserializer, which has its own rule.
        return super.deserializeWithType(rule == NumberRule.UNTYPED ? parser : checked(parser), context, types);
    }

    private JsonParser checked(JsonParser parser) {
        // A string in place of a byte[] is Base64, even if it has only digits.
        if (!(handledType().isArray() && parser.hasToken(JsonToken.VALUE_STRING))) {
            check(parser);
        }
        return new JsonParserDelegate(parser) {
            @Override
            public @Nullable JsonToken nextToken() {
                JsonToken token = parser.nextToken();
                check(parser);
                return token;
            }

            @Override
            public long getLongValue() {
                // Jackson would convert 9007199254740993.0 through a double, and change its last digit.
                return parser.hasToken(JsonToken.VALUE_NUMBER_FLOAT)
                        ? ExactNumbers.whole(parser.getString(), Long.SIZE)
                        : parser.getLongValue();
            }

            @Override
            public long getValueAsLong() {
                return parser.hasToken(JsonToken.VALUE_NUMBER_FLOAT) ? getLongValue() : parser.getValueAsLong();
            }
        };
    }

    private void check(JsonParser parser) {
        try {
            if (parser.hasToken(JsonToken.VALUE_NUMBER_INT)) {
                // Most numbers are ints, which need no check for a type that is at least as large.
                if (!(rule.holdsEveryInt() && parser.getNumberType() == JsonParser.NumberType.INT)) {
                    rule.checkNumber(parser.getString());
                }
            } else if (parser.hasToken(JsonToken.VALUE_NUMBER_FLOAT)) {
                rule.checkNumber(parser.getString());
            } else if (parser.hasToken(JsonToken.VALUE_STRING) && handledType() != Object.class) {
                rule.checkString(parser.getString());
            }
        } catch (NumberFormatException e) {
            throw MismatchedInputException.from(parser, handledType(), e.getMessage());
        }
    }
}
