package dev.hexpulse.simulator.match;

import dev.hexpulse.harness.wire.Notation;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.DatsPulseJson;
import dev.hexpulse.protocol.MoveRequest;
import java.util.Optional;

/** Writes a kept round's views as replies of {@code /api/arena}, and its answers as bodies of {@code /api/move}. */
final class ArenaNotation implements Notation<Arena, MoveRequest> {
    @Override
    public String writeView(Arena view, boolean first) {
        return DatsPulseJson.write(view);
    }

    @Override
    public Arena readView(String text, Optional<Arena> previous) {
        return DatsPulseJson.read(text, Arena.class);
    }

    @Override
    public String writeAnswer(MoveRequest answer) {
        return DatsPulseJson.write(answer);
    }
}
