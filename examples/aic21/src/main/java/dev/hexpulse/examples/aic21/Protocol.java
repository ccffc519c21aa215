package dev.hexpulse.examples.aic21;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hexpulse.client.transport.TcpConnection;
import dev.hexpulse.client.transport.TcpMessage;
import dev.hexpulse.harness.wire.Notation;
import dev.hexpulse.records.RecordJson;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;

/** Reads and writes the protocol's messages. Each is one JSON object, followed by a zero byte. */
final class Protocol implements Notation<AntInput, Answer> {
    static final RecordJson JSON = RecordJson.SNAKE_CASE;

    /** What the server sends. */
    sealed interface Message {}

    record Born(Briefing info) implements Message {}

    record Turn(View info) implements Message {}

    record Dead() implements Message {}

    record Other() implements Message {}

    private record Header(String type) {}

    record Envelope(String type, Object info) {}

    @Override
    public String writeView(AntInput view, boolean first) {
        return JSON.write(view);
    }

    @Override
    public AntInput readView(String text, Optional<AntInput> previous) throws IOException {
        return JSON.read(text, AntInput.class, "the view");
    }

    @Override
    public String writeAnswer(Answer answer) {
        return JSON.write(answer);
    }

    /** Reads the next message. Returns nothing if the server has closed the connection. */
    static Optional<Message> read(TcpConnection connection) throws IOException {
        Optional<TcpMessage> next = connection.receive();
        return next.isEmpty()
                ? Optional.empty()
                : Optional.of(decode(new String(next.get().readUntil((byte) 0), UTF_8)));
    }

    static Message decode(String text) throws IOException {
        String type = JSON.read(text, Header.class, "the server's message").type();
        return switch (type) {
            case "3" -> JSON.read(text, Born.class, "the configuration");
            case "4" -> JSON.read(text, Turn.class, "the state");
            case "7" -> new Dead();
            case "8" -> new Other();
            default -> throw new IOException("the server's message is malformed: its type is not 3, 4, 7 or 8");
        };
    }

    static byte[] greeting(String token) {
        return frame("token", Map.of("token", token)).getBytes(UTF_8);
    }

    /** Encodes an answer. Its messages have no turn number, since the server drops those whose turn is not 0. */
    static byte[] encode(Answer answer) {
        StringBuilder text = new StringBuilder();
        answer.moves().forEach(move -> text.append(frame("1", Map.of("direction", move))));
        answer.remarks().forEach(remark -> text.append(frame("2", remark)));
        return text.append(frame("6", Map.of())).toString().getBytes(UTF_8);
    }

    static String frame(String type, Object info) {
        return JSON.write(new Envelope(type, info)) + '\0';
    }
}
