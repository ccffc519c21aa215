package dev.hexpulse.examples.snake3d;

import dev.hexpulse.harness.wire.Notation;
import dev.hexpulse.pathfinding.Voxel;
import dev.hexpulse.records.RecordJson;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.IntStream;

/** The protocol's paths and JSON. A voxel is written as an array of three numbers. */
final class Protocol implements Notation<State, Orders> {
    static final String MOVE = "/play/snake3d/player/move";
    static final String ROUNDS = "/rounds/snake3d";
    static final String TOKEN_HEADER = "X-Auth-Token";
    static final RecordJson JSON = RecordJson.CAMEL_CASE.with(
            Voxel.class, int[].class, voxel -> new int[] {voxel.x(), voxel.y(), voxel.z()}, Protocol::voxel);

    private static final int MAX_COORDINATE = 1_000_000;

    private static Voxel voxel(int[] xyz) {
        if (xyz.length != 3 || IntStream.of(xyz).anyMatch(value -> value < -MAX_COORDINATE || value > MAX_COORDINATE)) {
            throw new IllegalArgumentException("a point is three numbers, each within 1,000,000 of zero");
        }
        return new Voxel(xyz[0], xyz[1], xyz[2]);
    }

    @Override
    public String writeView(State view, boolean first) {
        return JSON.write(view);
    }

    @Override
    public State readView(String text, Optional<State> previous) throws IOException {
        return JSON.read(text, State.class, "the state");
    }

    @Override
    public String writeAnswer(Orders answer) {
        return JSON.write(answer);
    }
}
