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

/** The runner's end of one squad's connection. It takes any token. */
final class RemoteSquad implements Guest<Context, Move> {
    private static final Duration MESSAGE_LIMIT = Duration.ofSeconds(10);

    /** Over the whole game, a trooper's turn may take a quarter of its limit on average. */
    private static final int AVERAGE_SHARE = 4;

    private final TcpListener listener;
    private @Nullable TcpConnection connection;
    private List<Long> turn = List.of();
    private Duration spentOnTurn = Duration.ZERO;
    private Duration spentOnGame = Duration.ZERO;

    RemoteSquad(Invitation invitation) throws IOException {
        listener = TcpListener.on(invitation.host(), invitation.port());
        invitation.listening("tcp", listener.port(), List.of("{host}", "{port}", Play.PLACEHOLDER_TOKEN), Map.of());
    }

    @Override
    public boolean join(Duration time) throws IOException {
        connection = listener.accept(time, MESSAGE_LIMIT).orElse(null);
        return connection != null;
    }

    /** The limit holds for all actions of a trooper's turn together. */
    @Override
    public Move ask(Context context, Duration limit) throws IOException {
        TcpConnection bot = Objects.requireNonNull(connection);
        boolean first = turn.isEmpty();
        if (first) {
            greet(bot, context, limit.plus(MESSAGE_LIMIT));
        }
        List<Long> now =
                List.of((long) context.world().moveIndex(), context.self().id());
        spentOnTurn = now.equals(turn) ? spentOnTurn : Duration.ZERO;
        turn = now;
        Duration forGame = limit.plus(limit.multipliedBy((long) context.game().moveCount() * context.squadSize())
                .dividedBy(AVERAGE_SHARE));
        byte[] question =
                new Encoder().put(Wire.CONTEXT).context(context, first).bytes();
        long start = System.nanoTime();
        bot.send(question);
        Move move = read(
                expect(bot, Wire.MOVE, Collections.min(List.of(limit.minus(spentOnTurn), forGame.minus(spentOnGame)))));
        spentOnTurn = spentOnTurn.plusNanos(System.nanoTime() - start);
        spentOnGame = spentOnGame.plusNanos(System.nanoTime() - start);
        if (spentOnTurn.compareTo(limit) > 0 || spentOnGame.compareTo(forGame) > 0) {
            throw new SocketTimeoutException("its time is used up");
        }
        return move;
    }

    private static void greet(TcpConnection bot, Context context, Duration limit) throws IOException {
        expect(bot, Wire.TOKEN, limit).string();
        bot.send(new Encoder().put(Wire.SQUAD_SIZE, context.squadSize()).bytes());
        int version = expect(bot, Wire.VERSION, limit).i32();
        if (version != Wire.OUR_VERSION) {
            throw new IOException("it speaks version " + version + " of the protocol, not " + Wire.OUR_VERSION);
        }
        bot.send(new Encoder().put(Wire.GAME).game(context.game()).bytes());
    }

    private static WireInput expect(TcpConnection bot, byte expected, Duration limit) throws IOException {
        WireInput in =
                new WireInput(bot.receive(limit).orElseThrow(() -> new EOFException("it has hung up"))::readBytes);
        byte tag = in.i8();
        if (tag != expected) {
            throw new IOException("its message has the tag " + tag + " where " + expected + " was due");
        }
        return in;
    }

    private static Move read(WireInput in) throws IOException {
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
                bot.send(new Encoder().put(Wire.GAME_OVER).bytes());
            }
        } catch (IOException gone) {
            // A bot that has hung up need not be told of the end.
        }
    }
}
