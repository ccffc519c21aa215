package dev.hexpulse.simulator;

import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.Enemy;
import dev.hexpulse.protocol.Food;
import dev.hexpulse.protocol.Tile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/** Builds the reply that one team gets. Its cost follows what the team sees, never the size of the map. */
final class Sight {
    private final Table table;
    /** A cell is in sight if it bears the current stamp, so nothing is cleared between teams. */
    private final int[] stamps;

    private int stamp;
    private int[] visible = new int[256];
    private int count;

    Sight(Table table) {
        this.table = table;
        stamps = new int[table.board.slots()];
    }

    Arena arena(Colony colony) {
        look(colony);
        List<Tile> tiles = new ArrayList<>(count);
        List<Food> food = new ArrayList<>();
        List<Enemy> enemies = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int cell = visible[i];
            tiles.add(table.board.tile(cell));
            if (table.piles.amount(cell) > 0) {
                food.add(Food.of(table.board.hex(cell), table.piles.kind(cell), table.piles.amount(cell)));
            }
            for (Piece ant = table.bottom(cell); ant != null && ant.team != colony.team; ant = ant.above) {
                enemies.add(asEnemy(ant));
            }
        }
        return Arena.builder()
                .ants(colony.ants.values().stream().map(this::asOwn).toList())
                .enemies(enemies)
                .tiles(tiles)
                .food(food)
                .turn(table.turn)
                .nextTurnIn(table.rules.turnDuration())
                .home(colony.home)
                .score(colony.score)
                .spot(colony.spot)
                .build();
    }

    private void look(Colony colony) {
        stamp++;
        count = 0;
        IntConsumer see = this::see;
        table.board.forEachWithin(colony.spot, table.rules.anthillSight(), see);
        for (Piece ant : colony.ants.values()) {
            table.board.forEachWithin(table.board.hex(ant.cell), ant.stats.sight(), see);
            for (int step = 0; step < ant.lastMove.size() - 1; step++) {
                table.board.forEachWithin(ant.lastMove.get(step), ant.stats.sight(), see);
            }
        }
    }

    private void see(int cell) {
        if (stamps[cell] != stamp) {
            stamps[cell] = stamp;
            if (count == visible.length) {
                visible = Arrays.copyOf(visible, count * 2);
            }
            visible[count++] = cell;
        }
    }

    private Ant asOwn(Piece ant) {
        return Ant.builder()
                .id(ant.id)
                .kindCode(ant.kindCode)
                .position(table.board.hex(ant.cell))
                .health(ant.health)
                .load(ant.load)
                .lastMove(ant.lastMove)
                .move(ant.order)
                .build();
    }

    private Enemy asEnemy(Piece ant) {
        return Enemy.builder()
                .id(ant.publicId)
                .kindCode(ant.kindCode)
                .position(table.board.hex(ant.cell))
                .health(ant.health)
                .attack(ant.stats.attack())
                .load(ant.load)
                .build();
    }
}
