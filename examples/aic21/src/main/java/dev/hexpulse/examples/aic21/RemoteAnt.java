package dev.hexpulse.examples.aic21;

import dev.hexpulse.client.transport.TcpConnection;
import dev.hexpulse.client.transport.TcpListener;
import dev.hexpulse.client.transport.TcpMessage;
import dev.hexpulse.harness.wire.Guest;
import dev.hexpulse.harness.wire.Invitation;
import java.io.EOFException;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The server's side of the connection to one ant's program. It accepts any token. */
final class RemoteAnt implements Guest<AntInput, Answer> {
    private static final Duration MESSAGE_TIMEOUT = Duration.ofSeconds(3);
    private static final int MAX_MESSAGES = 1_000;

    private record AntMessage(String type, Optional<Integer> turn, Optional<Info> info) {}

    private record Info(Optional<Integer> direction, Optional<String> message, Optional<Integer> value) {}

    private final TcpListener listener;
    private @Nullable TcpConnection connection;

    RemoteAnt(Invitation invitation) throws IOException {
        listener = TcpListener.on(invitation.host(), invitation.port());
        invitation.listening(
                "tcp",
                listener.port(),
                List.of(),
                Map.of("AICHostIP", "{host}", "AICHostPort", "{port}", "AICToken", PlayCommand.PLACEHOLDER_TOKEN));
    }

    @Override
    public boolean join(Duration time) throws IOException {
        connection = listener.accept(time, MESSAGE_TIMEOUT).orElse(null);
        if (connection != null) {
            listener.close();
        }
        return connection != null;
    }

    @Override
    public Answer ask(AntInput question, Duration limit) throws IOException {
        TcpConnection ant = Objects.requireNonNull(connection);
        if (question.state().isEmpty()) {
            ant.send(Protocol.frame("3", question.briefing()).getBytes(StandardCharsets.UTF_8));
            return Answer.NONE;
        }
        List<AntMessage> messages = new ArrayList<>();
        // Messages that arrived after the last turn's time limit are used on this turn, but cannot end it.
        receive(ant, Duration.ZERO, messages, message -> false);
        ant.send(Protocol.frame("4", question.state().get()).getBytes(StandardCharsets.UTF_8));
        boolean isComplete =
                receive(ant, limit, messages, message -> message.type().equals("6"));
        Answer answer = new Answer(
                infos(messages, "1")
                        .map(info -> Direction.of(info.direction().orElse(0)))
                        .toList(),
                infos(messages, "2")
                        .map(info -> new Answer.ChatMessage(
                                info.message().orElse(""), info.value().orElse(0)))
                        .toList());
        if (!isComplete && answer.equals(Answer.NONE)) {
            throw new SocketTimeoutException("the ant has not answered");
        }
        return answer;
    }

    private static Stream<Info> infos(List<AntMessage> messages, String type) {
        return messages.stream()
                .filter(message -> message.type().equals(type))
                .flatMap(message -> message.info().stream());
    }

    /** Collects messages, and tells whether the final one arrived in time. Drops messages whose turn is not 0. */
    private static boolean receive(
            TcpConnection ant, Duration limit, List<AntMessage> messages, Predicate<AntMessage> isLast)
            throws IOException {
        long start = System.nanoTime();
        for (int count = 0; count < MAX_MESSAGES; count++) {
            TcpMessage next;
            try {
                next = ant.receive(limit.minusNanos(System.nanoTime() - start))
                        .orElseThrow(() -> new EOFException("it has closed the connection"));
            } catch (SocketTimeoutException timeout) {
                return false;
            }
            AntMessage message = Protocol.JSON.read(
                    new String(next.readUntil((byte) 0), StandardCharsets.UTF_8), AntMessage.class, "its message");
            if (message.turn().orElse(0) == 0 && messages.add(message) && isLast.test(message)) {
                return true;
            }
        }
        throw new IOException("it has sent more than the limit of 1,000 messages in a turn");
    }

    @Override
    public void close() throws IOException {
        try (listener;
                TcpConnection ant = connection) {
            if (ant != null) {
                ant.send(Protocol.frame("7", Map.of()).getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException closed) {
            // The program has closed the connection already, so it does not need the last message.
        }
    }
}
