package dev.hexpulse.examples.codetroopers;

import static java.util.Comparator.comparingDouble;

import dev.hexpulse.pathfinding.MovementRange;
import dev.hexpulse.pathfinding.Pathfinder;
import dev.hexpulse.pathfinding.Square;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tries every cell in reach, every stance and every target, and keeps the attack that gains most for what it risks. */
final class Firefight {

    private record Plan(Move first, double worth) {}

    private final double caution;
    private final Game game;
    private final Trooper self;
    private final World world;
    private final List<Trooper> threats;

    Firefight(double caution, Context context, List<Trooper> threats) {
        this.caution = caution;
        game = context.game();
        this.threats = threats;
        self = context.self();
        world = context.world();
    }

    /** Returns the first action of the best attack, if there is any. */
    Optional<Move> attack(Pathfinder<Square> ways) {
        return best(ways, this::attacks);
    }

    /** Returns the first action towards the safest place, if that is safer than here. */
    Optional<Move> takeCover(Pathfinder<Square> ways) {
        return best(ways, (cell, stance, points) -> Stream.of(new Plan(Move.of(Move.Action.END_TURN), 0)))
                .filter(move -> move.action() != Move.Action.END_TURN);
    }

    @FunctionalInterface
    private interface Options {
        Stream<Plan> at(Square cell, Stance stance, int points);
    }

    private Optional<Move> best(Pathfinder<Square> ways, Options options) {
        int stepCost = game.moveCost().in(self.stance());
        MovementRange<Square> range = ways.range(self.position(), Math.max(0, self.actionPoints()) / stepCost);
        List<Plan> plans = new ArrayList<>();
        for (Square cell : range.cells()) {
            List<Square> steps = range.route(cell).orElseThrow().steps();
            for (Stance stance : Stance.values()) {
                int levels = stance.height - self.stance().height;
                int spent = steps.size() * stepCost + Math.abs(levels) * game.stanceChangeCost();
                if (spent <= self.actionPoints()) {
                    double price = caution * exposure(cell, stance) + 0.01 * spent;
                    options.at(cell, stance, self.actionPoints() - spent)
                            .forEach(plan -> plans.add(new Plan(
                                    !steps.isEmpty()
                                            ? Move.at(Move.Action.MOVE, steps.get(0))
                                            : levels != 0
                                                    ? Move.of(
                                                            levels > 0
                                                                    ? Move.Action.RAISE_STANCE
                                                                    : Move.Action.LOWER_STANCE)
                                                    : plan.first(),
                                    plan.worth() - price)));
                }
            }
        }
        return plans.stream().max(comparingDouble(Plan::worth)).map(Plan::first);
    }

    private Stream<Plan> attacks(Square cell, Stance stance, int points) {
        int damage = points / self.shootCost() * self.damageByStance().in(stance);
        Stream<Plan> shots = world.enemies().stream()
                .filter(enemy -> world.terrain()
                        .reaches(game.shootingRange(self, stance), cell, stance, enemy.position(), enemy.stance()))
                .map(enemy -> new Plan(Move.at(Move.Action.SHOOT, enemy.position()), gain(enemy, damage)));
        boolean canThrow =
                self.items().contains(Item.GRENADE) && points >= game.grenade().cost();
        Stream<Plan> grenades = world.enemies().stream()
                .filter(enemy -> canThrow)
                .flatMap(enemy -> world.terrain().grid.within(enemy.position(), 1).stream())
                .filter(target -> Terrain.isWithin(cell, target, game.grenade().range())
                        && game.grenade().damage(target, cell) == 0
                        && world.squad().stream().allMatch(own -> game.grenade().damage(target, own.position()) == 0))
                .map(target -> new Plan(
                        Move.at(Move.Action.THROW_GRENADE, target),
                        world.enemies().stream()
                                .mapToDouble(enemy -> gain(enemy, game.grenade().damage(target, enemy.position())))
                                .sum()));
        return Stream.concat(shots, grenades).filter(plan -> plan.worth() > 0);
    }

    /** A kill is worth twice its points, since the dead do not shoot back. Failing that, the weakest comes first. */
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
