package dev.hexpulse.examples.codetroopers;

import dev.hexpulse.pathfinding.Square;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Writes one message. The game's records have their fields in the protocol's order, so most are written field by field.
 */
final class Encoder {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    /**
     * Appends values. An Integer is written as an i32, a Long as an i64 and a Double as an f64. A Boolean and an enum
     * take one byte each.
     */
    Encoder put(Object... values) {
        for (Object value : values) {
            ByteBuffer buffer = ByteBuffer.allocate(Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
            if (value instanceof Integer number) {
                buffer.putInt(number);
            } else if (value instanceof Long number) {
                buffer.putLong(number);
            } else if (value instanceof Double number) {
                buffer.putDouble(number);
            } else if (value instanceof Byte number) {
                buffer.put(number);
            } else if (value instanceof Boolean truth) {
                buffer.put((byte) (truth ? 1 : 0));
            } else if (value instanceof Enum<?> constant) {
                buffer.put((byte)
                        List.of(constant.getDeclaringClass().getEnumConstants()).indexOf(constant));
            } else if (value instanceof String text) {
                put(text.getBytes(StandardCharsets.UTF_8).length, text.getBytes(StandardCharsets.UTF_8));
            } else if (value instanceof Square cell) {
                put(cell.x(), cell.y());
            } else if (value instanceof PerStance<?> perStance) {
                put(perStance.standing(), perStance.kneeling(), perStance.prone());
            } else {
                out.writeBytes((byte[]) value);
            }
            out.write(buffer.array(), 0, buffer.position());
        }
        return this;
    }

    Encoder game(GameConstants game) {
        GameConstants.Scoring scoring = game.scoring();
        GameConstants.Commander commander = game.commander();
        GameConstants.Grenade grenade = game.grenade();
        put(
                true,
                game.moveCount(),
                scoring.lastPlayer(),
                scoring.player(),
                scoring.trooper(),
                scoring.damageFactor(),
                game.stanceChangeCost(),
                game.moveCost());
        put(commander.auraPoints(), commander.auraRange(), commander.reconCost(), commander.reconMaxOffset());
        put(game.heal().cost(), game.heal().other(), game.heal().self());
        put(game.sniper().stealth(), game.sniper().extraRange(), game.sniper().scoutNegation());
        put(grenade.cost(), grenade.range(), grenade.direct(), grenade.collateral());
        put(game.medikit().cost(), game.medikit().other(), game.medikit().self());
        return put(game.ration().cost(), game.ration().points());
    }

    Encoder context(Context context, boolean first) {
        World world = context.world();
        Terrain terrain = world.terrain();
        put(true).trooper(context.self());
        put(
                true,
                world.moveIndex(),
                terrain.width,
                terrain.height,
                world.players().size());
        world.players()
                .forEach(player -> put(
                        true,
                        player.id(),
                        player.name(),
                        player.score(),
                        player.strategyCrashed(),
                        player.approximatePosition().orElse(Move.NOWHERE)));
        put(world.troopers().size());
        world.troopers().forEach(this::trooper);
        put(world.bonuses().size());
        world.bonuses().forEach(bonus -> put(true, bonus.id(), bonus.position(), bonus.item()));
        if (first) {
            put(terrain.width);
            for (int x = 0; x < terrain.width; x++) {
                put(terrain.height, Arrays.copyOfRange(terrain.cover, x * terrain.height, (x + 1) * terrain.height));
            }
            put(terrain.width, terrain.height, Terrain.STANCES, terrain.sight);
        }
        return this;
    }

    private void trooper(Trooper one) {
        put(
                true,
                one.id(),
                one.position(),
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
                one.shootingRange());
        put(one.shootCost(), one.damageByStance(), one.damage());
        put(Stream.of(Item.values()).map(one.items()::contains).toArray());
    }

    byte[] bytes() {
        return out.toByteArray();
    }
}
