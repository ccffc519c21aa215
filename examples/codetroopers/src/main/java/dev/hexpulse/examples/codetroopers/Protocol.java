package dev.hexpulse.examples.codetroopers;

import dev.hexpulse.client.transport.TcpConnection;
import java.io.IOException;
import java.util.Optional;

/** The bot's side of the protocol. */
final class Protocol {
    static final byte GAME_OVER = 1;
    static final byte TOKEN = 2;
    static final byte SQUAD_SIZE = 3;
    static final byte VERSION = 4;
    static final byte GAME = 5;
    static final byte CONTEXT = 6;
    static final byte MOVE = 7;
    static final int OUR_VERSION = 2;

    private final TcpConnection connection;
    private final int squadSize;
    private final GameConstants game;
    private Optional<Terrain> terrain = Optional.empty();

    /** Sends the token and the protocol's version, and waits for the round to begin. */
    Protocol(TcpConnection connection, String token) throws IOException {
        this.connection = connection;
        connection.send(new Encoder().put(TOKEN, token).bytes());
        squadSize = expect(SQUAD_SIZE, "before the round began; check the token")
                .orElseThrow()
                .i32();
        connection.send(new Encoder().put(VERSION, OUR_VERSION).bytes());
        game = new Decoder(expect(GAME, "before the round began").orElseThrow()).game();
    }

    /** Waits for the next context. Returns nothing once the round is over. */
    Optional<Context> next() throws IOException {
        Optional<BinaryReader> in = expect(CONTEXT, "before the round was over");
        Optional<Context> context =
                in.isEmpty() ? Optional.empty() : new Decoder(in.get()).context(game, squadSize, terrain);
        context.ifPresent(known -> terrain = Optional.of(known.world().terrain()));
        return context;
    }

    void send(Move move) throws IOException {
        Object direction = move.direction().isPresent() ? move.direction().get() : Byte.valueOf((byte) -1);
        connection.send(new Encoder()
                .put(MOVE, true, move.action(), direction, move.target())
                .bytes());
    }

    /**
     * Waits for the next message, and reads its tag. Returns nothing if {@code GAME_OVER} arrives instead of a context.
     */
    private Optional<BinaryReader> expect(byte expected, String when) throws IOException {
        BinaryReader in = new BinaryReader(
                connection.receive().orElseThrow(() -> new IOException("the server closed the connection " + when))
                        ::readBytes);
        byte tag = in.i8();
        if (tag != expected && !(tag == GAME_OVER && expected == CONTEXT)) {
            throw BinaryReader.malformed("its tag is " + tag + ", but " + expected + " was expected");
        }
        return Optional.of(in).filter(any -> tag == expected);
    }
}
