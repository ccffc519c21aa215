package dev.hexpulse.examples.codetroopers;

import static java.util.Comparator.comparingDouble;

import dev.hexpulse.pathfinding.MovementRange;
import dev.hexpulse.pathfinding.Pathfinder;
import dev.hexpulse.pathfinding.Square;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Chooses an attack or a hiding place. It tries every reachable cell, stance and target, and picks the best gain minus
 * risk.
 */
final class CombatPlanner {

    private record Candidate(Move first, double value) {}

    private final double caution;
    private final GameConstants game;
    private final Trooper self;
    private final World world;
    private final List<Trooper> threats;

    CombatPlanner(double caution, Context context, List<Trooper> threats) {
        this.caution = caution;
        game = context.game();
        this.threats = threats;
        self = context.self();
        world = context.world();
    }

    /** Returns the first action of the best attack, if there is any. */
    Optional<Move> attack(Pathfinder<Square> pathfinder) {
        return best(pathfinder, this::attacks);
    }

    /** Returns the first action towards the safest place, if that is safer than here. */
    Optional<Move> takeCover(Pathfinder<Square> pathfinder) {
        return best(pathfinder, (cell, stance, points) -> Stream.of(new Candidate(Move.of(Move.Action.END_TURN), 0)))
                .filter(move -> move.action() != Move.Action.END_TURN);
    }

    @FunctionalInterface
    private interface CandidateSource {
        Stream<Candidate> at(Square cell, Stance stance, int points);
    }

    private Optional<Move> best(Pathfinder<Square> pathfinder, CandidateSource source) {
        int stepCost = game.moveCost().in(self.stance());
        MovementRange<Square> range = pathfinder.range(self.position(), Math.max(0, self.actionPoints()) / stepCost);
        List<Candidate> candidates = new ArrayList<>();
        for (Square cell : range.cells()) {
            List<Square> steps = range.route(cell).orElseThrow().steps();
            for (Stance stance : Stance.values()) {
                int levels = stance.height - self.stance().height;
                int spent = steps.size() * stepCost + Math.abs(levels) * game.stanceChangeCost();
                if (spent <= self.actionPoints()) {
                    double penalty = caution * exposure(cell, stance) + 0.01 * spent;
                    source.at(cell, stance, self.actionPoints() - spent)
                            .forEach(candidate -> candidates.add(new Candidate(
                                    !steps.isEmpty()
                                            ? Move.at(Move.Action.MOVE, steps.get(0))
                                            : levels != 0
                                                    ? Move.of(
                                                            levels > 0
                                                                    ? Move.Action.RAISE_STANCE
                                                                    : Move.Action.LOWER_STANCE)
                                                    : candidate.first(),
                                    candidate.value() - penalty)));
                }
            }
        }
        return candidates.stream().max(comparingDouble(Candidate::value)).map(Candidate::first);
    }

    private Stream<Candidate> attacks(Square cell, Stance stance, int points) {
        int damage = points / self.shootCost() * self.damageByStance().in(stance);
        Stream<Candidate> shots = world.enemies().stream()
                .filter(enemy -> world.terrain()
                        .reaches(game.shootingRange(self, stance), cell, stance, enemy.position(), enemy.stance()))
                .map(enemy -> new Candidate(Move.at(Move.Action.SHOOT, enemy.position()), gain(enemy, damage)));
        boolean canThrow =
                self.items().contains(Item.GRENADE) && points >= game.grenade().cost();
        Stream<Candidate> grenades = world.enemies().stream()
                .filter(enemy -> canThrow)
                .flatMap(enemy -> world.terrain().grid.within(enemy.position(), 1).stream())
                .filter(target -> Terrain.isWithin(cell, target, game.grenade().range())
                        && game.grenade().damage(target, cell) == 0
                        && world.squad().stream().allMatch(own -> game.grenade().damage(target, own.position()) == 0))
                .map(target -> new Candidate(
                        Move.at(Move.Action.THROW_GRENADE, target),
                        world.enemies().stream()
                                .mapToDouble(enemy -> gain(enemy, game.grenade().damage(target, enemy.position())))
                                .sum()));
        return Stream.concat(shots, grenades).filter(candidate -> candidate.value() > 0);
    }

    /**
     * Returns the value of damage to an enemy. The points for a kill count twice, since a dead enemy cannot shoot back.
     * Otherwise it prefers the most wounded enemy.
     */
    private double gain(Trooper enemy, int damage) {
        return damage >= enemy.hitpoints()
                ? enemy.hitpoints() + 2.0 * game.scoring().trooper()
                : damage * (1 + enemy.wounds() / 500.0);
    }

    private double exposure(Square cell, Stance stance) {
        return threats.stream()
                .filter(enemy ->
                        world.terrain().reaches(enemy.shootingRange(), enemy.position(), enemy.stance(), cell, stance))
                .mapToDouble(enemy -> enemy.damage() * (double) enemy.initialActionPoints() / enemy.shootCost())
                .sum();
    }
}
