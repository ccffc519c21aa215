package dev.hexpulse.simulator.internal;

import dev.hexpulse.client.internal.TurnNotes;
import dev.hexpulse.client.notes.Notes;
import dev.hexpulse.client.world.AntEvent;
import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.Enemy;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.WireHex;
import dev.hexpulse.simulator.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Converts one team's replies to the lines of a partial replay, so that the viewer needs to know only one format. */
public final class PartialReplayEncoder {
    private final Consumer<String> lines;
    private final Rules rules;
    private String name = "saved replies";
    private World world;
    private @Nullable ReplayEncoder encoder;
    private int antsLost;

    /** Creates an encoder. It uses the rules to compute sight and calories. */
    public PartialReplayEncoder(Consumer<String> lines, Rules rules) {
        this.lines = lines;
        this.rules = rules;
        world = new World(rules);
    }

    /** Makes the next turn the first of a new round with this name. */
    public void startRound(String roundName) {
        name = roundName;
        world = new World(rules);
        encoder = null;
        antsLost = 0;
    }

    /** Writes a turn, unless it is the empty arena or repeats the previous turn. */
    public void turn(Arena arena, MoveRequest orders, Notes notes) {
        if (arena.isEmpty()) {
            return;
        }
        if (!world.isSameRound(arena)) {
            startRound(name);
        }
        if (encoder == null) {
            encoder = new ReplayEncoder(
                    lines, name, rules, List.of("our team", "enemies"), List.of(arena.spot(), arena.spot()), true);
        } else if (arena.turn() == world.turn()) {
            return;
        }
        world.update(arena);
        world.noteOrders(orders);
        antsLost += (int)
                world.events().stream().filter(AntEvent.Died.class::isInstance).count();
        Map<String, List<Hex>> paths = new HashMap<>();
        orders.moves().forEach(move -> paths.put(move.antId(), move.path()));
        List<Ant> own = arena.ants().stream()
                .map(ant -> ant.toBuilder()
                        .move(paths.getOrDefault(ant.id(), ant.move()))
                        .build())
                .toList();
        List<Snapshot.Team> teams = List.of(
                Snapshot.Team.of(arena.spot(), arena.score(), antsLost, own),
                Snapshot.Team.of(
                        arena.spot(),
                        0,
                        0,
                        arena.enemies().stream()
                                .map(PartialReplayEncoder::asAnt)
                                .toList()));
        encoder.turn(
                Snapshot.of(arena.turn(), arena.tiles(), arena.food(), teams),
                events(arena),
                List.of(notes, TurnNotes.NONE));
    }

    private static Ant asAnt(Enemy enemy) {
        String id = enemy.id().orElse(enemy.kindCode() + WireHex.format(enemy.position()));
        return Ant.builder()
                .id(id)
                .kindCode(enemy.kindCode())
                .position(enemy.position())
                .health(enemy.health())
                .load(enemy.load())
                .build();
    }

    private List<ReplayEvent> events(Arena arena) {
        List<ReplayEvent> list = new ArrayList<>();
        for (AntEvent event : world.events()) {
            String id = event.ant().id();
            if (event instanceof AntEvent.Hit hit) {
                list.add(new ReplayEvent(0, id, "hit", "lost " + hit.damage() + " health", null));
            } else if (event instanceof AntEvent.Delivered delivered) {
                list.add(ReplayEvent.delivered(
                        0,
                        id,
                        delivered.load().amount()
                                * rules.calories(delivered.load().kind())));
            } else if (event instanceof AntEvent.Blocked blocked) {
                boolean rock = world.tileAt(blocked.hex())
                        .filter(tile -> !tile.isPassable())
                        .isPresent();
                list.add(new ReplayEvent(
                        0,
                        id,
                        "blocked",
                        rock ? "blocked by rock" : "blocked by an ant, or out of points",
                        blocked.hex()));
            }
        }
        arena.ants()
                .forEach(ant -> ant.lastAttack()
                        .ifPresent(hex -> list.add(new ReplayEvent(0, ant.id(), "attacked", "struck", hex))));
        return list;
    }
}
