package dev.hexpulse.simulator;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Food;
import dev.hexpulse.protocol.LogEvent;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.Tile;
import dev.hexpulse.protocol.TileKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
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
    /** The millionths of a pile that regrowth has earned and not yet laid. */
    long regrowthDue;

    /** For each cell, the team whose anthill it is. It is fixed once all colonies are founded. */
    private final int[] owners;
    /**
     * For each cell, the number of the first ant in its chain, or 0. Numbers, not references: a large array of those
     * makes the garbage collector track every step that an ant takes.
     */
    private final int[] stacks;
    /** The ants by number, with those that died on the last turn. Number 0 is nobody. */
    private final List<@Nullable Piece> pieces = new ArrayList<>(Collections.nCopies(1, null));

    private final Deque<Integer> freeNumbers = new ArrayDeque<>();

    Table(Rules rules, List<Tile> tiles, List<Food> food, long seed) {
        this.rules = rules;
        board = new Board(tiles);
        dice = new Dice(seed);
        piles = new Piles(board.slots());
        owners = new int[board.slots()];
        stacks = new int[board.slots()];
        Arrays.fill(owners, NOBODY);
        food.forEach(pile -> piles.add(board.cellOf(pile.position()), pile.kindCode(), pile.amount()));
    }

    Table(Table other, Dice dice) {
        rules = other.rules;
        board = other.board;
        owners = other.owners;
        this.dice = dice;
        piles = new Piles(other.piles);
        stacks = new int[board.slots()];
        turn = other.turn;
        regrowthDue = other.regrowthDue;
        for (Colony colony : other.colonies) {
            colonies.add(colony.copyWithoutAnts());
            colony.ants.values().forEach(ant -> enlist(ant.copy(), ant.cell));
        }
    }

    Colony found(Hex spot, List<Hex> home) {
        Colony colony = new Colony(colonies.size(), spot, home);
        colonies.add(colony);
        home.stream().mapToInt(board::cellOf).filter(board::exists).forEach(cell -> owners[cell] = colony.team);
        return colony;
    }

    Colony colonyOf(Piece ant) {
        return colonies.get(ant.team);
    }

    void log(Piece ant, LogEvent event) {
        colonyOf(ant).events.add(event);
    }

    int owner(int cell) {
        return owners[cell];
    }

    /** Returns the first ant on a cell, dead or alive; {@link Piece#above} leads to the others. */
    @Nullable
    Piece bottom(int cell) {
        return stacks[cell] == 0 ? null : pieces.get(stacks[cell]);
    }

    /**
     * Returns the living ant that keeps one of this team and kind off a cell: an enemy, or a teammate of the same kind.
     */
    @Nullable
    Piece blocker(int cell, int team, int kindCode) {
        Piece ant = bottom(cell);
        while (ant != null && (!ant.isAlive() || (ant.team == team && ant.kindCode != kindCode))) {
            ant = ant.above;
        }
        return ant;
    }

    /** Tells whether a cell is ground that food can lie on, with no living ant on it. */
    boolean isVacantGround(int cell) {
        return board.exists(cell)
                && board.kind(cell) != TileKind.ROCK
                && board.kind(cell) != TileKind.ANTHILL
                && blocker(cell, NOBODY, 0) == null;
    }

    void enlist(Piece ant, int cell) {
        colonyOf(ant).ants.put(ant.id, ant);
        if (freeNumbers.isEmpty()) {
            freeNumbers.add(pieces.size());
            pieces.add(null);
        }
        ant.number = freeNumbers.remove();
        pieces.set(ant.number, ant);
        put(ant, cell);
    }

    /** Takes an ant off the map for good. Its colony must forget it too. */
    void discharge(Piece ant) {
        lift(ant);
        pieces.set(ant.number, null);
        freeNumbers.add(ant.number);
    }

    /** Keeps each chain in order of id, so that a copy of the table lists and picks ants exactly as this one does. */
    void put(Piece ant, int cell) {
        Piece below = null;
        for (Piece other = bottom(cell);
                other != null && other.publicId.compareTo(ant.publicId) < 0;
                other = other.above) {
            below = other;
        }
        ant.cell = cell;
        ant.above = below == null ? bottom(cell) : below.above;
        link(cell, below, ant);
    }

    void lift(Piece ant) {
        Piece below = null;
        for (Piece other = bottom(ant.cell); other != null && !other.equals(ant); other = other.above) {
            below = other;
        }
        link(ant.cell, below, ant.above);
        ant.above = null;
    }

    private void link(int cell, @Nullable Piece below, @Nullable Piece next) {
        if (below == null) {
            stacks[cell] = next == null ? 0 : next.number;
        } else {
            below.above = next;
        }
    }
}
