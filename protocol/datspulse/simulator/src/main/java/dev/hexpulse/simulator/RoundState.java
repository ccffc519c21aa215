package dev.hexpulse.simulator;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.AntKind;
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

/** The referee's mutable state of a round, which the phases of a turn change. */
final class RoundState {
    static final int NOBODY = -1;

    final Rules rules;
    final TileGrid grid;
    final FoodPiles piles;
    final SplitMix64 random;
    final List<TeamState> teams = new ArrayList<>();
    int turn;
    /** The food that is due to grow but has not appeared yet, in millionths of a pile. */
    long regrowthDue;

    /** For each cell, the team whose anthill it is. It does not change after all teams are added. */
    private final int[] owners;
    /**
     * For each cell, the number of the first ant in its linked list, or 0. It stores numbers because with a large array
     * of references, the garbage collector would have to track every step of every ant.
     */
    private final int[] firstAntNumbers;
    /** The ants by number, including those that died on the last turn. No ant has the number 0. */
    private final List<@Nullable AntState> antsByNumber = new ArrayList<>(Collections.nCopies(1, null));

    private final Deque<Integer> freeNumbers = new ArrayDeque<>();

    RoundState(Rules rules, List<Tile> tiles, List<Food> food, long seed) {
        this.rules = rules;
        grid = new TileGrid(tiles);
        random = new SplitMix64(seed);
        piles = new FoodPiles(grid.slots());
        owners = new int[grid.slots()];
        firstAntNumbers = new int[grid.slots()];
        Arrays.fill(owners, NOBODY);
        food.forEach(pile -> piles.add(grid.cellOf(pile.position()), pile.kindCode(), pile.amount()));
    }

    RoundState(RoundState other, SplitMix64 random) {
        rules = other.rules;
        grid = other.grid;
        owners = other.owners;
        this.random = random;
        piles = new FoodPiles(other.piles);
        firstAntNumbers = new int[grid.slots()];
        turn = other.turn;
        regrowthDue = other.regrowthDue;
        for (TeamState teamState : other.teams) {
            teams.add(teamState.copyWithoutAnts());
            teamState.ants.values().forEach(ant -> addAnt(ant.copy(), ant.cell));
        }
    }

    TeamState addTeam(Hex spot, List<Hex> home) {
        TeamState teamState = new TeamState(teams.size(), spot, home);
        teams.add(teamState);
        home.stream().mapToInt(grid::cellOf).filter(grid::exists).forEach(cell -> owners[cell] = teamState.team);
        return teamState;
    }

    TeamState teamOf(AntState ant) {
        return teams.get(ant.team);
    }

    void log(AntState ant, LogEvent event) {
        teamOf(ant).events.add(event);
    }

    int owner(int cell) {
        return owners[cell];
    }

    /** Returns the first ant on a cell, dead or alive; {@link AntState#nextOnCell} leads to the others. */
    @Nullable
    AntState firstAnt(int cell) {
        return firstAntNumbers[cell] == 0 ? null : antsByNumber.get(firstAntNumbers[cell]);
    }

    /**
     * Returns a living ant that blocks a cell for an ant of this team and kind: an enemy, or a teammate of the same
     * kind.
     */
    @Nullable
    AntState blocker(int cell, int team, int kindCode) {
        AntState ant = firstAnt(cell);
        while (ant != null && (!ant.isAlive() || (ant.team == team && ant.kindCode != kindCode))) {
            ant = ant.nextOnCell;
        }
        return ant;
    }

    /** Tells whether a cell is ground that food can lie on, with no living ant on it. */
    boolean isVacantGround(int cell) {
        return grid.exists(cell)
                && grid.kind(cell) != TileKind.ROCK
                && grid.kind(cell) != TileKind.ANTHILL
                && blocker(cell, NOBODY, 0) == null;
    }

    void addNewAnt(TeamState teamState, AntKind kind, int cell) {
        addAnt(new AntState(random.uuid(), random.uuid(), teamState.team, kind.code(), rules.stats(kind)), cell);
    }

    void addAnt(AntState ant, int cell) {
        teamOf(ant).ants.put(ant.id, ant);
        if (freeNumbers.isEmpty()) {
            freeNumbers.add(antsByNumber.size());
            antsByNumber.add(null);
        }
        ant.number = freeNumbers.remove();
        antsByNumber.set(ant.number, ant);
        put(ant, cell);
    }

    /** Removes an ant from the map permanently. The caller must also remove it from its team. */
    void removeAnt(AntState ant) {
        removeFromCell(ant);
        antsByNumber.set(ant.number, null);
        freeNumbers.add(ant.number);
    }

    /**
     * Puts an ant on a cell. Each cell's list is sorted by public id, so that a copy of this state lists and picks ants
     * in the same order.
     */
    void put(AntState ant, int cell) {
        AntState previous = null;
        for (AntState other = firstAnt(cell);
                other != null && other.publicId.compareTo(ant.publicId) < 0;
                other = other.nextOnCell) {
            previous = other;
        }
        ant.cell = cell;
        ant.nextOnCell = previous == null ? firstAnt(cell) : previous.nextOnCell;
        link(cell, previous, ant);
    }

    void removeFromCell(AntState ant) {
        AntState previous = null;
        for (AntState other = firstAnt(ant.cell); other != null && !other.equals(ant); other = other.nextOnCell) {
            previous = other;
        }
        link(ant.cell, previous, ant.nextOnCell);
        ant.nextOnCell = null;
    }

    private void link(int cell, @Nullable AntState previous, @Nullable AntState next) {
        if (previous == null) {
            firstAntNumbers[cell] = next == null ? 0 : next.number;
        } else {
            previous.nextOnCell = next;
        }
    }
}
