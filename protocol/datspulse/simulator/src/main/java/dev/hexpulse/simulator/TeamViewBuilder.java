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

/**
 * Builds the arena reply for one team, in a time that depends on what the team sees and not on the size of the map. It
 * also builds snapshots.
 */
final class TeamViewBuilder {
    private final RoundState state;
    /** A bit for each cell, so that a row of a sight disc is set at once and the cells come out in reading order. */
    private final long[] visibleBits;

    private int firstWord;
    private int lastWord;
    private int[] visible = new int[256];
    private int count;

    TeamViewBuilder(RoundState state) {
        this.state = state;
        visibleBits = new long[state.grid.slots() / Long.SIZE + 1];
    }

    Arena arena(TeamState teamState) {
        findVisibleCells(teamState);
        List<Tile> tiles = new ArrayList<>(count);
        List<Food> food = new ArrayList<>();
        List<Enemy> enemies = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int cell = visible[i];
            tiles.add(state.grid.tile(cell));
            if (state.piles.amount(cell) > 0) {
                food.add(foodOn(cell));
            }
            for (AntState ant = state.firstAnt(cell); ant != null; ant = ant.nextOnCell) {
                if (ant.team != teamState.team) {
                    enemies.add(asEnemy(ant));
                }
            }
        }
        return Arena.builder()
                .ants(ants(teamState))
                .enemies(enemies)
                .tiles(tiles)
                .food(food)
                .turn(state.turn)
                .nextTurnIn(state.rules.turnDuration())
                .home(teamState.home)
                .score(teamState.score)
                .spot(teamState.spot)
                .build();
    }

    Snapshot snapshot() {
        List<Food> food = IntStream.range(0, state.grid.slots())
                .filter(cell -> state.piles.amount(cell) > 0 && state.grid.exists(cell))
                .mapToObj(this::foodOn)
                .toList();
        List<Snapshot.Team> teams = state.teams.stream()
                .map(teamState ->
                        Snapshot.Team.of(teamState.spot, teamState.score, teamState.antsLost, ants(teamState)))
                .toList();
        return Snapshot.of(state.turn, state.grid.tiles(), food, teams);
    }

    private Food foodOn(int cell) {
        return Food.of(state.grid.hex(cell), state.piles.kind(cell), state.piles.amount(cell));
    }

    private List<Ant> ants(TeamState teamState) {
        return teamState.ants.values().stream().map(this::asOwn).toList();
    }

    private void findVisibleCells(TeamState teamState) {
        firstWord = visibleBits.length;
        lastWord = -1;
        TileGrid.Run mark = this::markVisible;
        state.grid.forEachRunWithin(teamState.spot, state.rules.anthillSight(), mark);
        for (AntState ant : teamState.ants.values()) {
            state.grid.forEachRunWithin(state.grid.hex(ant.cell), ant.stats.sight(), mark);
            for (int step = 0; step < ant.lastMove.size() - 1; step++) {
                state.grid.forEachRunWithin(ant.lastMove.get(step), ant.stats.sight(), mark);
            }
        }
        count = 0;
        for (int word = firstWord; word <= lastWord; word++) {
            for (; visibleBits[word] != 0; visibleBits[word] &= visibleBits[word] - 1) {
                addVisibleCell(word * Long.SIZE + Long.numberOfTrailingZeros(visibleBits[word]));
            }
        }
    }

    private void markVisible(int first, int last) {
        firstWord = Math.min(firstWord, first >> 6);
        lastWord = Math.max(lastWord, last >> 6);
        long bits = -1L << first;
        for (int word = first >> 6; word < last >> 6; word++) {
            visibleBits[word] |= bits;
            bits = -1L;
        }
        visibleBits[last >> 6] |= bits & (-1L >>> ~last);
    }

    private void addVisibleCell(int cell) {
        if (state.grid.exists(cell)) {
            if (count == visible.length) {
                visible = Arrays.copyOf(visible, count * 2);
            }
            visible[count++] = cell;
        }
    }

    private Ant asOwn(AntState ant) {
        Ant.Builder own = Ant.builder();
        if (ant.lastAttack != null) {
            own.lastAttack(ant.lastAttack);
        }
        if (ant.lastEnemyId != null) {
            own.lastEnemyAnt(ant.lastEnemyId);
        }
        return own.id(ant.id)
                .kindCode(ant.kindCode)
                .position(state.grid.hex(ant.cell))
                .health(ant.health)
                .load(ant.load)
                .lastMove(ant.lastMove)
                .move(ant.order)
                .build();
    }

    private Enemy asEnemy(AntState ant) {
        return Enemy.builder()
                .id(ant.publicId)
                .kindCode(ant.kindCode)
                .position(state.grid.hex(ant.cell))
                .health(ant.health)
                .attack(ant.stats.attack())
                .load(ant.load)
                .build();
    }
}
