package dev.hexpulse.examples.codetroopers;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toCollection;

import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.pathfinding.Blockers;
import dev.hexpulse.pathfinding.Blocking;
import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.Grid;
import dev.hexpulse.pathfinding.Pathfinder;
import dev.hexpulse.pathfinding.Square;
import dev.hexpulse.pathfinding.squad.Member;
import dev.hexpulse.pathfinding.squad.SquadPlanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Answers with one action at a time: first aid, then fire, then cover, and otherwise the squad marches together. */
final class SquadBot implements Strategy<Context, Move> {

    private static final int ERRAND_STEPS = 3;
    private static final int ROUNDS_BETWEEN_RECONS = 5;

    private static final int QUIET_ROUNDS_FOR_A_RECON = 20;

    private final Tactics tactics = new Tactics();
    private @Nullable Intelligence intelligence;
    private Move last = Move.of(Move.Action.END_TURN);
    private List<Long> lastTurn = List.of();
    private int nextRecon;
    private int lastContact;
    private boolean hasAttacked;

    @Override
    public Move act(Context context) {
        Game game = context.game();
        Intelligence known = intelligence != null ? intelligence : new Intelligence(context);
        intelligence = known;
        Trooper self = context.self();
        World world = context.world();
        List<Long> turn = List.of((long) world.moveIndex(), self.id());
        boolean newTurn = !turn.equals(lastTurn);
        boolean justAttacked = last.action() == Move.Action.SHOOT || last.action() == Move.Action.THROW_GRENADE;
        lastTurn = turn;
        hasAttacked = !newTurn && (hasAttacked || justAttacked);
        known.update(world, newTurn, justAttacked);

        Pathfinder<Square> pastEnemies = around(Pathfinder.on(world.terrain().steps()), world.enemies());
        Pathfinder<Square> ways = around(pastEnemies, world.squad());
        Firefight fight = new Firefight(tactics.caution, context, known.threats());
        boolean mustHide = !world.enemies().isEmpty() && (hasAttacked || self.actionPoints() <= tactics.hideWith);
        last = aid(context, game.medikit(), self.items().contains(Item.MEDIKIT), Move.Action.USE_MEDIKIT)
                .or(() -> eat(context))
                .or(() -> fight.attack(ways))
                .or(() -> aid(context, game.heal(), self.role() == Role.FIELD_MEDIC, Move.Action.HEAL))
                .or(() -> recon(context, known))
                .or(() -> mustHide
                        ? fight.takeCover(ways)
                        : errand(context, known, ways).or(() -> march(context, known, pastEnemies)))
                .orElse(Move.of(Move.Action.END_TURN));
        lastContact = world.enemies().isEmpty() ? lastContact : world.moveIndex();
        return last;
    }

    static Pathfinder<Square> around(Pathfinder<Square> ways, List<Trooper> troopers) {
        Blockers<Square> blockers = Blockers.on(ways.costs().grid());
        troopers.forEach(trooper -> blockers.add(trooper.position(), Blocking.NO_PASS));
        return ways.avoiding(blockers);
    }

    /** Treats the worst wounded in reach, unless much of the dose would be wasted. */
    private static Optional<Move> aid(Context context, Game.Aid aid, boolean able, Move.Action action) {
        Trooper self = context.self();
        return context.world().squad().stream()
                .filter(own -> able
                        && self.actionPoints() >= aid.cost()
                        && Terrain.isWithin(own.position(), self.position(), 1))
                .filter(own -> own.wounds() > 0.7 * (own.id() == self.id() ? aid.self() : aid.other()))
                .max(comparingInt(Trooper::wounds))
                .map(own -> Move.at(action, own.position()));
    }

    private static Optional<Move> eat(Context context) {
        Game game = context.game();
        Trooper self = context.self();
        int after = self.actionPoints() - game.ration().cost();
        boolean pays = after >= 0
                && after + game.ration().points() <= self.initialActionPoints()
                && !context.world().enemies().isEmpty();
        return Optional.of(Move.of(Move.Action.EAT_FIELD_RATION))
                .filter(move -> pays && self.items().contains(Item.FIELD_RATION));
    }

    private Optional<Move> recon(Context context, Intelligence known) {
        Trooper self = context.self();
        if (self.role() != Role.COMMANDER
                || self.actionPoints() < context.game().commander().reconCost()
                || !(known.isInTheDark() || context.world().moveIndex() - lastContact >= QUIET_ROUNDS_FOR_A_RECON)
                || context.world().moveIndex() < nextRecon) {
            return Optional.empty();
        }
        nextRecon = context.world().moveIndex() + ROUNDS_BETWEEN_RECONS;
        return Optional.of(Move.of(Move.Action.REQUEST_ENEMY_DISPOSITION));
    }

    /** A medic goes to the wounded, and in quiet times anyone fetches a bonus that is close by. */
    private Optional<Move> errand(Context context, Intelligence known, Pathfinder<Square> ways) {
        Trooper self = context.self();
        List<Square> patients = context.world().squad().stream()
                .filter(own -> self.role() == Role.FIELD_MEDIC
                        && own.id() != self.id()
                        && own.wounds() > context.game().heal().other())
                .map(Trooper::position)
                .toList();
        List<Square> finds = known.bonuses.asMap().entrySet().stream()
                .filter(bonus -> context.world().enemies().isEmpty()
                        && !self.items().contains(bonus.getValue().value()))
                .map(Map.Entry::getKey)
                .toList();
        return ways.withMaxCost(3 * ERRAND_STEPS)
                .find(self.position(), Goal.withinAnyOf(patients, 1))
                .route()
                .or(() -> ways.withMaxCost(ERRAND_STEPS)
                        .find(self.position(), Goal.anyOf(finds))
                        .route())
                .flatMap(route -> walk(context, route.steps()));
    }

    /** All are planned together, so that a trooper which is in another's way makes room. */
    private Optional<Move> march(Context context, Intelligence known, Pathfinder<Square> ways) {
        List<Trooper> squad = context.world().squad().stream()
                .filter(own -> own.id() != context.self().id())
                .collect(toCollection(ArrayList::new));
        squad.add(context.self());
        squad.sort(comparing(Trooper::role));
        Square objective = known.objective(squad.get(0).position());
        // A report can point into the middle of cover.
        Square reachable = context.world().terrain().freeCells().stream()
                .min(comparingInt(cell -> ways.costs().grid().distance(cell, objective)))
                .orElse(objective);

        List<Member<Square>> members = squad.stream()
                .map(own -> Member.of(own.id(), own.position(), ERRAND_STEPS).withGoal(Goal.within(reachable, 1)))
                .toList();
        return walk(
                context, SquadPlanner.on(ways).plan(members).path(context.self().id()));
    }

    /** The leash grows with each round in which no enemy is seen, so the squad cannot stall. */
    private boolean keepsTogether(Context context, Square step) {
        Grid<Square> grid = context.world().terrain().grid;
        ToDoubleFunction<Square> apart = cell -> context.world().squad().stream()
                .filter(own -> own.id() != context.self().id())
                .mapToInt(own -> grid.distance(own.position(), cell))
                .average()
                .orElse(0);
        int quiet = context.world().moveIndex() - lastContact;
        return apart.applyAsDouble(step)
                <= Math.max(
                        tactics.leash + quiet * tactics.slack,
                        apart.applyAsDouble(context.self().position()));
    }

    private Optional<Move> walk(Context context, List<Square> steps) {
        Trooper self = context.self();
        boolean stands = self.stance() == Stance.STANDING;
        int cost = context.cost(stands ? Move.Action.MOVE : Move.Action.RAISE_STANCE);
        return steps.stream()
                .findFirst()
                .filter(step -> self.actionPoints() >= cost + tactics.reserve && keepsTogether(context, step))
                .map(step -> stands ? Move.at(Move.Action.MOVE, step) : Move.of(Move.Action.RAISE_STANCE));
    }
}
