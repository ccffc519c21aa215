package dev.hexpulse.examples.codetroopers;

import dev.hexpulse.client.transport.TcpConnection;
import dev.hexpulse.client.transport.TcpListener;
import dev.hexpulse.harness.wire.Guest;
import dev.hexpulse.harness.wire.Invitation;
import dev.hexpulse.pathfinding.Square;
import java.io.EOFException;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The server's side of the connection to one squad's program. It accepts any token. */
final class RemoteSquad implements Guest<Context, Move> {
    private static final Duration MESSAGE_TIMEOUT = Duration.ofSeconds(10);

    /** On average over the whole round, a trooper's turn may take only a quarter of its time limit. */
    private static final int AVERAGE_SHARE = 4;

    private final TcpListener listener;
    private @Nullable TcpConnection connection;
    private List<Long> turn = List.of();
    private Duration spentOnTurn = Duration.ZERO;
    private Duration spentOnRound = Duration.ZERO;

    RemoteSquad(Invitation invitation) throws IOException {
        listener = TcpListener.on(invitation.host(), invitation.port());
        invitation.listening(
                "tcp", listener.port(), List.of("{host}", "{port}", PlayCommand.PLACEHOLDER_TOKEN), Map.of());
    }

    @Override
    public boolean join(Duration time) throws IOException {
        connection = listener.accept(time, MESSAGE_TIMEOUT).orElse(null);
        return connection != null;
    }

    /** The time limit is for all actions of a trooper's turn together. */
    @Override
    public Move ask(Context context, Duration limit) throws IOException {
        TcpConnection bot = Objects.requireNonNull(connection);
        boolean first = turn.isEmpty();
        if (first) {
            handshake(bot, context, limit.plus(MESSAGE_TIMEOUT));
        }
        List<Long> now =
                List.of((long) context.world().moveIndex(), context.self().id());
        spentOnTurn = now.equals(turn) ? spentOnTurn : Duration.ZERO;
        turn = now;
        Duration roundLimit =
                limit.plus(limit.multipliedBy((long) context.game().moveCount() * context.squadSize())
                        .dividedBy(AVERAGE_SHARE));
        byte[] request =
                new Encoder().put(Protocol.CONTEXT).context(context, first).bytes();
        long start = System.nanoTime();
        bot.send(request);
        Move move = read(expect(
                bot,
                Protocol.MOVE,
                Collections.min(List.of(limit.minus(spentOnTurn), roundLimit.minus(spentOnRound)))));
        spentOnTurn = spentOnTurn.plusNanos(System.nanoTime() - start);
        spentOnRound = spentOnRound.plusNanos(System.nanoTime() - start);
        if (spentOnTurn.compareTo(limit) > 0 || spentOnRound.compareTo(roundLimit) > 0) {
            throw new SocketTimeoutException("it has timed out");
        }
        return move;
    }

    private static void handshake(TcpConnection bot, Context context, Duration limit) throws IOException {
        expect(bot, Protocol.TOKEN, limit).string();
        bot.send(new Encoder().put(Protocol.SQUAD_SIZE, context.squadSize()).bytes());
        int version = expect(bot, Protocol.VERSION, limit).i32();
        if (version != Protocol.OUR_VERSION) {
            throw new IOException("it speaks version " + version + " of the protocol, not " + Protocol.OUR_VERSION);
        }
        bot.send(new Encoder().put(Protocol.GAME).game(context.game()).bytes());
    }

    private static BinaryReader expect(TcpConnection bot, byte expected, Duration limit) throws IOException {
        BinaryReader in = new BinaryReader(
                bot.receive(limit).orElseThrow(() -> new EOFException("it has closed the connection"))::readBytes);
        byte tag = in.i8();
        if (tag != expected) {
            throw new IOException("its message has the tag " + tag + ", but " + expected + " was expected");
        }
        return in;
    }

    private static Move read(BinaryReader in) throws IOException {
        int action = in.bool() ? in.i8() : -1;
        int direction = action < 0 ? -1 : in.i8();
        if (action < 0 || action >= Move.Action.values().length || direction >= Move.Direction.values().length) {
            throw new IOException("its move is absent, or has an unknown action or direction");
        }
        return new Move(
                List.of(Move.Action.values()).get(action),
                direction < 0
                        ? Optional.empty()
                        : Optional.of(List.of(Move.Direction.values()).get(direction)),
                new Square(in.i32(), in.i32()));
    }

    @Override
    public void close() {
        try (listener;
                TcpConnection bot = connection) {
            if (bot != null) {
                bot.send(new Encoder().put(Protocol.GAME_OVER).bytes());
            }
        } catch (IOException closed) {
            // The program has closed the connection already, so it does not need the last message.
        }
    }
}
