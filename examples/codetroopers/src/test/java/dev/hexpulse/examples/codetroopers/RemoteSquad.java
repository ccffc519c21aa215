package dev.hexpulse.examples.codetroopers;

import dev.hexpulse.examples.kit.Dice;
import dev.hexpulse.examples.kit.Outcome;
import dev.hexpulse.pathfinding.Square;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;

/** Plays a match with the bot at the other end of a socket. */
final class RemoteSquad {
    private RemoteSquad() {}

    static void match(long seed, InputStream in, OutputStream out, Consumer<Outcome> result) throws IOException {
        Function<Context, Move> bot = greet(in, out);
        Dice dice = new Dice(seed);
        result.accept(new Simulation().play(Maps.generate(dice), dice, bot));
        out.write(1);
    }

    static Function<Context, Move> greet(InputStream in, OutputStream out) throws IOException {
        out.write(new Bytes().opening().done());
        in.skipNBytes(1 + 4 + "token".length() + 1 + 4);
        AtomicBoolean first = new AtomicBoolean(true);
        return context -> {
            try {
                out.write(new Bytes().context(context, first.getAndSet(false)).done());
                ByteBuffer move = ByteBuffer.wrap(in.readNBytes(12)).order(ByteOrder.LITTLE_ENDIAN);
                return Move.at(Move.Action.values()[move.get(2)], new Square(move.getInt(4), move.getInt(8)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }
}
