package dev.hexpulse.examples.codetroopers;

import dev.hexpulse.harness.wire.Notation;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.Optional;

/** Writes each view into a transcript as the protocol's bytes, in Base64. */
final class TranscriptFormat implements Notation<Context, Move> {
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
        BinaryReader in = new BinaryReader(count -> {
            if (count > bytes.remaining()) {
                throw BinaryReader.malformed("it is cut short");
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
                        .map(side -> " " + side)
                        .orElse(
                                move.target().equals(Move.NOWHERE)
                                        ? ""
                                        : " " + move.target().x() + " "
                                                + move.target().y());
    }
}
