package dev.hexpulse.simulator;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Food;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.Tile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The whole state of a round, which the phases of a turn act on. */
final class Table {
    static final int NOBODY = -1;

    final Rules rules;
    final Board board;
    final Piles piles;
    final Dice dice;
    final List<Colony> colonies = new ArrayList<>();
    int turn;

    /** For each cell, the team whose anthill it is. */
    private final int[] owners;
    /** For each cell, a chain of the living ants on it. */
    private final @Nullable Piece[] stacks;

    Table(Rules rules, List<Tile> tiles, List<Food> food, long seed) {
        this.rules = rules;
        board = new Board(tiles);
        dice = new Dice(seed);
        piles = new Piles(board.slots());
        owners = new int[board.slots()];
        stacks = new Piece[board.slots()];
        Arrays.fill(owners, NOBODY);
        food.forEach(pile -> piles.add(board.cellOf(pile.position()), pile.kindCode(), pile.amount()));
    }

    Colony found(Hex spot, List<Hex> home) {
        Colony colony = new Colony(colonies.size(), spot, home);
        colonies.add(colony);
        home.stream().mapToInt(board::cellOf).filter(board::exists).forEach(cell -> owners[cell] = colony.team);
        return colony;
    }

    int owner(int cell) {
        return owners[cell];
    }

    /** Returns the first living ant on a cell; {@link Piece#above} leads to the others. */
    @Nullable
    Piece bottom(int cell) {
        return stacks[cell];
    }

    /** Returns the ant that keeps one of this team and kind off a cell: an enemy, or a teammate of the same kind. */
    @Nullable
    Piece blocker(int cell, int team, int kindCode) {
        Piece ant = stacks[cell];
        while (ant != null && ant.team == team && ant.kindCode != kindCode) {
            ant = ant.above;
        }
        return ant;
    }

    void enlist(Piece ant, int cell) {
        colonies.get(ant.team).ants.put(ant.id, ant);
        ant.cell = cell;
        if (ant.isAlive()) {
            put(ant, cell);
        }
    }

    void put(Piece ant, int cell) {
        ant.cell = cell;
        ant.above = stacks[cell];
        stacks[cell] = ant;
    }

    void lift(Piece ant) {
        Piece below = null;
        for (Piece other = stacks[ant.cell]; other != null && !other.equals(ant); other = other.above) {
            below = other;
        }
        if (below == null) {
            stacks[ant.cell] = ant.above;
        } else {
            below.above = ant.above;
        }
        ant.above = null;
    }
}
