package dev.hexpulse.harness.internal.transcript;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Collects one turn's standard error, up to a little more than a transcript keeps. It is thread-safe. */
public final class StderrBuffer extends OutputStream {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] more, int offset, int length) {
        bytes.write(more, offset, Math.min(length, TranscriptWriter.MAX_DRAWING + 1 - bytes.size()));
    }

    /** Returns, as UTF-8, what was written since the last call. */
    public synchronized String take() {
        String text = bytes.toString(StandardCharsets.UTF_8);
        bytes.reset();
        return text;
    }
}
