package dev.hexpulse.protocol;

import static dev.hexpulse.protocol.SentenceParser.number;

/** The message patterns that {@link OrderError#parse} recognises. */
final class OrderErrorText {
    static final SentenceParser<OrderError> PARSER = new SentenceParser<OrderError>(
                    OrderError::text, OrderError.Unknown::new)
            .with("ant ID not found", m -> new OrderError.NotFound(m.group(1)))
            .with("ant ID is dead", m -> new OrderError.Dead(m.group(1)))
            .with(
                    "ant ID cannot move more than NUM tiles, but tried to move NUM tiles",
                    m -> new OrderError.TooLong(m.group(1), number(m, 2), number(m, 3)))
            .with(
                    "ant ID cannot move from HEX to HEX, not adjacent coordinates",
                    m -> new OrderError.NotAdjacent(m.group(1), WireHex.parse(m, 2), WireHex.parse(m, 4)))
            .with(
                    "ant ID cannot move to HEX, tile not found",
                    m -> new OrderError.OffMap(m.group(1), WireHex.parse(m, 2)));

    private OrderErrorText() {}
}
