package dev.hexpulse.simulator;

import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.Enemy;
import dev.hexpulse.protocol.Food;
import dev.hexpulse.protocol.Tile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Builds the reply that one team gets. Its cost follows what the team sees, never the size of the map. */
final class TeamViews {
    private final Table table;
    /** A bit for each cell, so that a row of a sight disc is set at once and the cells come out in reading order. */
    private final long[] lit;

    private int firstWord;
    private int lastWord;
    private int[] visible = new int[256];
    private int count;

    TeamViews(Table table) {
        this.table = table;
        lit = new long[table.board.slots() / Long.SIZE + 1];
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
            for (Piece ant = table.bottom(cell); ant != null; ant = ant.above) {
                if (ant.team != colony.team) {
                    enemies.add(asEnemy(ant));
                }
            }
        }
        return Arena.builder()
                .ants(ants(colony))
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

    Snapshot everything() {
        List<Food> food = IntStream.range(0, table.board.slots())
                .filter(cell -> table.piles.amount(cell) > 0 && table.board.exists(cell))
                .mapToObj(cell -> Food.of(table.board.hex(cell), table.piles.kind(cell), table.piles.amount(cell)))
                .toList();
        List<Snapshot.Team> teams = table.colonies.stream()
                .map(colony -> Snapshot.Team.of(colony.spot, colony.score, colony.antsLost, ants(colony)))
                .toList();
        return Snapshot.of(table.turn, table.board.tiles(), food, teams);
    }

    private List<Ant> ants(Colony colony) {
        return colony.ants.values().stream().map(this::asOwn).toList();
    }

    private void look(Colony colony) {
        firstWord = lit.length;
        lastWord = -1;
        Board.Run see = this::light;
        table.board.forEachRunWithin(colony.spot, table.rules.anthillSight(), see);
        for (Piece ant : colony.ants.values()) {
            table.board.forEachRunWithin(table.board.hex(ant.cell), ant.stats.sight(), see);
            for (int step = 0; step < ant.lastMove.size() - 1; step++) {
                table.board.forEachRunWithin(ant.lastMove.get(step), ant.stats.sight(), see);
            }
        }
        count = 0;
        for (int word = firstWord; word <= lastWord; word++) {
            for (; lit[word] != 0; lit[word] &= lit[word] - 1) {
                see(word * Long.SIZE + Long.numberOfTrailingZeros(lit[word]));
            }
        }
    }

    private void light(int first, int last) {
        firstWord = Math.min(firstWord, first >> 6);
        lastWord = Math.max(lastWord, last >> 6);
        long bits = -1L << first;
        for (int word = first >> 6; word < last >> 6; word++) {
            lit[word] |= bits;
            bits = -1L;
        }
        lit[last >> 6] |= bits & (-1L >>> ~last);
    }

    private void see(int cell) {
        if (table.board.exists(cell)) {
            if (count == visible.length) {
                visible = Arrays.copyOf(visible, count * 2);
            }
            visible[count++] = cell;
        }
    }

    private Ant asOwn(Piece ant) {
        Ant.Builder own = Ant.builder();
        if (ant.lastAttack != null) {
            own.lastAttack(ant.lastAttack);
        }
        if (ant.lastEnemyId != null) {
            own.lastEnemyAnt(ant.lastEnemyId);
        }
        return own.id(ant.id)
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
