package dev.hexpulse.examples.aic21;

import dev.hexpulse.pathfinding.Square;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The state of a round between two turns. */
final class World {
    final Board board;
    final List<Colony> colonies;

    /** The living ants, sorted by id. */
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
        colonies = board.bases.stream().map(Colony::new).toList();
    }

    double getDouble(Setting setting) {
        return Objects.requireNonNull(settings.get(setting));
    }

    int get(Setting setting) {
        return (int) getDouble(setting);
    }

    int cost(AntType type) {
        return get(
                type == AntType.WORKER ? Setting.GENERATE_WORKER_BREAD_AMOUNT : Setting.GENERATE_SOLDIER_GRASS_AMOUNT);
    }

    int health(AntType type) {
        return get(type == AntType.WORKER ? Setting.WORKER_ANT_INITIAL_HEALTH : Setting.SOLDIER_ANT_INITIAL_HEALTH);
    }

    List<Ant> antsOf(int team) {
        return ants.stream().filter(ant -> ant.team == team).toList();
    }

    int antsMade() {
        return colonies.get(0).antsMade + colonies.get(1).antsMade;
    }

    /** Lists the ants of each cell that has any, the earliest to arrive first. */
    Map<Square, List<Ant>> antsByCell() {
        return ants.stream()
                .sorted(Comparator.comparingInt(ant -> ant.arrival))
                .collect(Collectors.groupingBy(ant -> ant.position));
    }

    boolean isOver() {
        return turn >= get(Setting.GAME_MAXIMUM_TURN_COUNT) || colonies.stream().anyMatch(colony -> colony.health <= 0);
    }
}
