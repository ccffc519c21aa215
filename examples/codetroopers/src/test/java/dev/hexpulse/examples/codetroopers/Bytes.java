package dev.hexpulse.examples.codetroopers;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hexpulse.pathfinding.Square;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Stream;

/** Writes the server's messages, field by field as the protocol lists them. */
final class Bytes {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    /** An Integer is an i32, a Long an i64 and a Double an f64. A Boolean and an enum take one byte. */
    Bytes put(Object... values) {
        for (Object value : values) {
            ByteBuffer buffer = ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN);
            if (value instanceof Integer number) {
                buffer.putInt(number);
            } else if (value instanceof Long number) {
                buffer.putLong(number);
            } else if (value instanceof Double number) {
                buffer.putDouble(number);
            } else if (value instanceof Boolean truth) {
                buffer.put((byte) (truth ? 1 : 0));
            } else if (value instanceof Enum<?> constant) {
                buffer.put((byte) constant.ordinal());
            } else {
                out.writeBytes((byte[]) value);
            }
            out.write(buffer.array(), 0, buffer.position());
        }
        return this;
    }

    Bytes hex(String digits) {
        return put(HexFormat.of().parseHex(digits.replaceAll("\\s", "")));
    }

    /** The squad size, and the game with the protocol's table of values. */
    Bytes opening() {
        return hex("03 05000000  05 01")
                .put(50, 100, 50, 25, 1.0, 2, 2, 4, 6, 2, 5.0, 10, 5, 1, 5, 3)
                .put(0.0, 0.5, 1.0, 0.0, 1.0, 2.0, 1.0, 8, 5.0, 80, 60, 2, 50, 30, 2, 5);
    }

    Bytes context(Context context, boolean first) {
        World world = context.world();
        Terrain terrain = world.terrain();
        hex("06 01")
                .trooper(context.self())
                .put(
                        true,
                        world.moveIndex(),
                        terrain.width,
                        terrain.height,
                        world.players().size());
        for (World.Player player : world.players()) {
            Square rough = player.approximatePosition().orElse(Move.NOWHERE);
            put(
                    true,
                    player.id(),
                    player.name().length(),
                    player.name().getBytes(UTF_8),
                    player.score(),
                    player.strategyCrashed(),
                    rough.x(),
                    rough.y());
        }
        put(world.troopers().size());
        world.troopers().forEach(this::trooper);
        put(world.bonuses().size());
        world.bonuses()
                .forEach(bonus -> put(
                        true, bonus.id(), bonus.position().x(), bonus.position().y(), bonus.item()));
        if (first) {
            put(terrain.width);
            for (int x = 0; x < terrain.width; x++) {
                put(terrain.height, Arrays.copyOfRange(terrain.cover, x * terrain.height, (x + 1) * terrain.height));
            }
            put(terrain.width, terrain.height, 3, terrain.sight);
        }
        return this;
    }

    private Bytes trooper(Trooper one) {
        put(
                true,
                one.id(),
                one.position().x(),
                one.position().y(),
                one.playerId(),
                one.teammateIndex(),
                one.teammate(),
                one.role(),
                one.stance());
        put(
                one.hitpoints(),
                one.maximalHitpoints(),
                one.actionPoints(),
                one.initialActionPoints(),
                one.visionRange(),
                one.shootingRange(),
                one.shootCost());
        put(
                one.damageByStance().standing(),
                one.damageByStance().kneeling(),
                one.damageByStance().prone(),
                one.damage());
        return put(Stream.of(Item.values()).map(one.items()::contains).toArray());
    }

    byte[] done() {
        return out.toByteArray();
    }
}
