package dev.hexpulse.examples.jellybean;

import dev.hexpulse.harness.wire.Notation;
import java.io.IOException;
import java.util.Optional;

/** The paths of the two HTTP calls, and their JSON. */
final class Protocol implements Notation<Frame, Order> {
    static final String PING = "/api/v1/ping";
    static final String COMMAND = "/api/v1/command";

    /** A bot may leave out the fields that it does not use. */
    private record Reply(Direction direction, Optional<Boolean> isPlaceBomb, Optional<Integer> stride) {}

    static Order readOrder(String text) throws IOException {
        Reply reply = Frame.JSON.read(text, Reply.class, "its reply");
        return new Order(
                reply.direction(),
                reply.isPlaceBomb().orElse(false),
                reply.stride().orElse(0));
    }

    @Override
    public String writeView(Frame view, boolean first) {
        return Frame.JSON.write(view);
    }

    @Override
    public Frame readView(String text, Optional<Frame> previous) throws IOException {
        return Frame.JSON.read(text, Frame.class, "the frame");
    }

    @Override
    public String writeAnswer(Order answer) {
        return Frame.JSON.write(answer);
    }
}
