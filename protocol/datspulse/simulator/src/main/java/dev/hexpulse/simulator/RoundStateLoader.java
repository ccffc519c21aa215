package dev.hexpulse.simulator;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.region.Regions;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.AntStats;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.Enemy;
import dev.hexpulse.protocol.Move;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.Tile;
import dev.hexpulse.protocol.TileKind;
import dev.hexpulse.protocol.Unit;
import dev.hexpulse.protocol.WireHex;
import dev.hexpulse.simulator.map.GameMap;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * Builds a {@link RoundState} from a snapshot, or from one team's reply. It guesses what a reply does not say about the
 * other teams.
 */
final class RoundStateLoader {
    private RoundStateLoader() {}

    static RoundState from(Arena arena, Rules rules, long seed) {
        RoundState state = new RoundState(rules, arena.tiles(), arena.food(), seed);
        state.turn = arena.turn();
        TeamState own = state.addTeam(arena.spot(), arena.home());
        own.score = arena.score();
        arena.ants().forEach(ant -> placeOwn(state, own, ant));
        addEnemyTeams(state, arena);
        for (Enemy enemy : arena.enemies()) {
            TeamState enemyTeam = state.teams.stream()
                    .skip(1)
                    .min(Comparator.comparingInt(teamState -> teamState.spot.distanceTo(enemy.position())))
                    .orElseThrow();
            String id = enemy.id().orElseGet(state.random::uuid);
            AntStats stats =
                    rules.stats(enemy.kind()).toBuilder().attack(enemy.attack()).build();
            place(state, new AntState(id, id, enemyTeam.team, enemy.kindCode(), stats), enemy);
        }
        return state;
    }

    static RoundState from(Snapshot snapshot, Rules rules, long seed) {
        // The original game made its ants' ids with the same generator. Mix the turn into the seed, or the same seed
        // could produce one of those ids again.
        RoundState state = new RoundState(
                rules,
                snapshot.tiles(),
                snapshot.food(),
                new SplitMix64(seed + ((long) snapshot.turn() << 32)).nextLong());
        state.turn = snapshot.turn();
        for (Snapshot.Team team : snapshot.teams()) {
            TeamState teamState = state.addTeam(team.spot(), GameMap.anthillAt(team.spot()));
            teamState.score = team.score();
            teamState.antsLost = team.antsLost();
            team.ants().forEach(ant -> placeOwn(state, teamState, ant));
        }
        return state;
    }

    static void placeOwn(RoundState state, TeamState teamState, Ant ant) {
        AntState antState = new AntState(
                ant.id(), state.random.uuid(), teamState.team, ant.kindCode(), state.rules.stats(ant.kind()));
        antState.lastMove = ant.lastMove();
        antState.lastAttack = ant.lastAttack().orElse(null);
        antState.lastEnemyId = ant.lastEnemyAnt().orElse(null);
        place(state, antState, ant);
        // An order that leads beyond the listed tiles is rejected, like any other that leaves the map.
        OrderValidator.submit(state, teamState, Move.of(ant.id(), ant.move()));
    }

    private static void place(RoundState state, AntState antState, Unit unit) {
        int cell = state.grid.cellOf(unit.position());
        if (!state.grid.exists(cell)) {
            throw new IllegalArgumentException("ant " + antState.id + " stands on " + WireHex.format(unit.position())
                    + ", which is not among the tiles");
        }
        if (state.teamOf(antState).ants.containsKey(antState.id)) {
            throw new IllegalArgumentException("two ants of one team have the id " + antState.id);
        }
        antState.health = unit.health();
        antState.load = unit.load();
        state.addAnt(antState, cell);
    }

    private static void addEnemyTeams(RoundState state, Arena arena) {
        List<Hex> foreign = arena.tiles().stream()
                .filter(tile -> tile.kind() == TileKind.ANTHILL && !arena.home().contains(tile.position()))
                .map(Tile::position)
                .toList();
        for (Set<Hex> anthill : Regions.connected(foreign)) {
            TeamState enemyTeam = state.addTeam(spotOf(anthill, state.grid), List.copyOf(anthill));
            enemyTeam.score = state.rules.nectarCalories()
                    * anthill.stream()
                            .mapToInt(hex -> state.piles.amount(state.grid.cellOf(hex)))
                            .sum();
        }
        if (foreign.isEmpty() && !arena.enemies().isEmpty()) {
            state.addTeam(TeamState.NO_SPOT, List.of());
        }
        state.teams.stream().skip(1).forEach(enemyTeam -> enemyTeam.spawnsAnts = false);
    }

    /**
     * Guesses an anthill's main hex from its listed hexes. Its other hexes must be ones that the reply does not list.
     */
    private static Hex spotOf(Set<Hex> listed, TileGrid grid) {
        Hex first = listed.iterator().next();
        return first.spiral(1).stream()
                .filter(spot -> GameMap.anthillAt(spot).containsAll(listed))
                .filter(spot -> GameMap.anthillAt(spot).stream()
                        .allMatch(hex -> listed.contains(hex) || !grid.exists(grid.cellOf(hex))))
                .findFirst()
                .orElse(first);
    }
}
