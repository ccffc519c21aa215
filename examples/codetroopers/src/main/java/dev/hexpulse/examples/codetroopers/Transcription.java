package dev.hexpulse.examples.codetroopers;

import dev.hexpulse.harness.wire.Notation;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.Optional;

/** A transcript holds the bytes of the wire, in Base64. */
final class Transcription implements Notation<Context, Move> {
    @Override
    public String writeView(Context view, boolean first) {
        return Base64.getEncoder()
                .encodeToString(new Encoder()
                        .put(view.squadSize())
                        .game(view.game())
                        .context(view, first)
                        .bytes());
    }

    @Override
    public Context readView(String text, Optional<Context> previous) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode(text));
        WireInput in = new WireInput(count -> {
            if (count > bytes.remaining()) {
                throw WireInput.malformed("it is cut short");
            }
            byte[] part = new byte[count];
            bytes.get(part);
            return part;
        });
        int squadSize = in.i32();
        Decoder decoder = new Decoder(in);
        return decoder.context(
                        decoder.game(),
                        squadSize,
                        previous.map(view -> view.world().terrain()))
                .orElseThrow();
    }

    @Override
    public String writeAnswer(Move move) {
        return move.action()
                + move.direction()
                        .map(way -> " " + way)
                        .orElse(
                                move.target().equals(Move.NOWHERE)
                                        ? ""
                                        : " " + move.target().x() + " "
                                                + move.target().y());
    }
}
