package dev.hexpulse.examples.aic21;

import dev.hexpulse.pathfinding.Square;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** A game between two turns. */
final class World {
    final Board board;
    final List<Nest> nests;

    /** The living, by id. */
    final List<Ant> ants = new ArrayList<>();

    /** Counts from 0. */
    int turn;

    /** The most ants that both teams together have had at once. */
    int peak;

    int arrivals;
    private final Map<Setting, Double> settings;

    World(Board board, Map<Setting, Double> settings) {
        this.board = board;
        this.settings = settings;
        nests = board.bases.stream().map(Nest::new).toList();
    }

    double exactly(Setting setting) {
        return Objects.requireNonNull(settings.get(setting));
    }

    int get(Setting setting) {
        return (int) exactly(setting);
    }

    int cost(Caste caste) {
        return get(
                caste == Caste.WORKER ? Setting.GENERATE_WORKER_BREAD_AMOUNT : Setting.GENERATE_SOLDIER_GRASS_AMOUNT);
    }

    int health(Caste caste) {
        return get(caste == Caste.WORKER ? Setting.WORKER_ANT_INITIAL_HEALTH : Setting.SOLDIER_ANT_INITIAL_HEALTH);
    }

    List<Ant> antsOf(int team) {
        return ants.stream().filter(ant -> ant.team == team).toList();
    }

    int antsMade() {
        return nests.get(0).antsMade + nests.get(1).antsMade;
    }

    /** Lists the ants of each cell that has any, the earliest to arrive first. */
    Map<Square, List<Ant>> crowds() {
        return ants.stream()
                .sorted(Comparator.comparingInt(ant -> ant.arrival))
                .collect(Collectors.groupingBy(ant -> ant.position));
    }

    boolean isOver() {
        return turn >= get(Setting.GAME_MAXIMUM_TURN_COUNT) || nests.stream().anyMatch(nest -> nest.health <= 0);
    }
}
