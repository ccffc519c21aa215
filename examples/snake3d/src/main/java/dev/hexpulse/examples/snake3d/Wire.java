package dev.hexpulse.examples.snake3d;

import dev.hexpulse.examples.kit.Json;
import dev.hexpulse.pathfinding.Voxel;
import java.util.stream.IntStream;
import tools.jackson.databind.deser.std.StdConvertingDeserializer;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.StdConvertingSerializer;
import tools.jackson.databind.util.StdConverter;

/** The game's JSON, in which a voxel is an array of three numbers. */
final class Wire {
    static final String MOVE = "/play/snake3d/player/move";
    static final String ROUNDS = "/rounds/snake3d";
    static final Json JSON = new Json(mapper -> mapper.addModule(new SimpleModule()
            .addDeserializer(Voxel.class, new StdConvertingDeserializer<>(new FromArray()))
            .addSerializer(Voxel.class, new StdConvertingSerializer(new ToArray()))));

    private static final int MAX_COORDINATE = 1_000_000;

    private Wire() {}

    private static final class FromArray extends StdConverter<int[], Voxel> {
        @Override
        public Voxel convert(int[] xyz) {
            if (xyz.length != 3
                    || IntStream.of(xyz).anyMatch(value -> value < -MAX_COORDINATE || value > MAX_COORDINATE)) {
                throw new IllegalArgumentException("a point is three numbers, each within 1,000,000 of zero");
            }
            return new Voxel(xyz[0], xyz[1], xyz[2]);
        }
    }

    private static final class ToArray extends StdConverter<Voxel, int[]> {
        @Override
        public int[] convert(Voxel voxel) {
            return new int[] {voxel.x(), voxel.y(), voxel.z()};
        }
    }
}
