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

/** The server's end of one ant's connection. It takes any token. */
final class RemoteAnt implements Guest<Question, Answer> {
    private static final Duration MESSAGE_LIMIT = Duration.ofSeconds(3);
    private static final int MOST_MESSAGES = 1_000;

    private record Said(String type, Optional<Integer> turn, Optional<Info> info) {}

    private record Info(Optional<Integer> direction, Optional<String> message, Optional<Integer> value) {}

    private final TcpListener listener;
    private @Nullable TcpConnection connection;

    RemoteAnt(Invitation invitation) throws IOException {
        listener = TcpListener.on(invitation.host(), invitation.port());
        invitation.listening(
                "tcp",
                listener.port(),
                List.of(),
                Map.of("AICHostIP", "{host}", "AICHostPort", "{port}", "AICToken", Play.PLACEHOLDER_TOKEN));
    }

    @Override
    public boolean join(Duration time) throws IOException {
        connection = listener.accept(time, MESSAGE_LIMIT).orElse(null);
        if (connection != null) {
            listener.close();
        }
        return connection != null;
    }

    @Override
    public Answer ask(Question question, Duration limit) throws IOException {
        TcpConnection ant = Objects.requireNonNull(connection);
        if (question.state().isEmpty()) {
            ant.send(Wire.frame("3", question.briefing()).getBytes(StandardCharsets.UTF_8));
            return Answer.NONE;
        }
        List<Said> messages = new ArrayList<>();
        // What came too late for the last turn counts for this one, but cannot end it.
        listen(ant, Duration.ZERO, messages, said -> false);
        ant.send(Wire.frame("4", question.state().get()).getBytes(StandardCharsets.UTF_8));
        boolean isWhole = listen(ant, limit, messages, said -> said.type().equals("6"));
        Answer answer = new Answer(
                infos(messages, "1")
                        .map(info -> Direction.of(info.direction().orElse(0)))
                        .toList(),
                infos(messages, "2")
                        .map(info -> new Answer.Remark(
                                info.message().orElse(""), info.value().orElse(0)))
                        .toList());
        if (!isWhole && answer.equals(Answer.NONE)) {
            throw new SocketTimeoutException("the ant has not answered");
        }
        return answer;
    }

    private static Stream<Info> infos(List<Said> messages, String type) {
        return messages.stream().filter(said -> said.type().equals(type)).flatMap(said -> said.info().stream());
    }

    /** Collects messages, and tells whether the last one came in time. Those with a turn other than 0 are dropped. */
    private static boolean listen(TcpConnection ant, Duration limit, List<Said> messages, Predicate<Said> isLast)
            throws IOException {
        long start = System.nanoTime();
        for (int count = 0; count < MOST_MESSAGES; count++) {
            TcpMessage next;
            try {
                next = ant.receive(limit.minusNanos(System.nanoTime() - start))
                        .orElseThrow(() -> new EOFException("it has hung up"));
            } catch (SocketTimeoutException silence) {
                return false;
            }
            Said said = Wire.JSON.read(
                    new String(next.readUntil((byte) 0), StandardCharsets.UTF_8), Said.class, "its message");
            if (said.turn().orElse(0) == 0 && messages.add(said) && isLast.test(said)) {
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
                ant.send(Wire.frame("7", Map.of()).getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException gone) {
            // An ant that has hung up need not be told of its end.
        }
    }
}
