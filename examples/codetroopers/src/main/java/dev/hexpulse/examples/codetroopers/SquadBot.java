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

/**
 * The example bot. It chooses one action at a time, by priority: heal, attack, take cover, and otherwise move with the
 * squad.
 */
final class SquadBot implements Strategy<Context, Move> {

    private static final int DETOUR_STEPS = 3;
    private static final int CYCLES_BETWEEN_RECONS = 5;

    private static final int QUIET_CYCLES_BEFORE_RECON = 20;

    private final BotParameters parameters = new BotParameters();
    private @Nullable SquadMemory memory;
    private Move last = Move.of(Move.Action.END_TURN);
    private List<Long> lastTurn = List.of();
    private int nextRecon;
    private int lastContact;
    private boolean hasAttacked;

    @Override
    public Move act(Context context) {
        GameConstants game = context.game();
        SquadMemory known = memory != null ? memory : new SquadMemory(context);
        memory = known;
        Trooper self = context.self();
        World world = context.world();
        List<Long> turn = List.of((long) world.moveIndex(), self.id());
        boolean newTurn = !turn.equals(lastTurn);
        boolean justAttacked = last.action() == Move.Action.SHOOT || last.action() == Move.Action.THROW_GRENADE;
        lastTurn = turn;
        hasAttacked = !newTurn && (hasAttacked || justAttacked);
        known.update(world, newTurn, justAttacked);

        Pathfinder<Square> pastEnemies = avoiding(Pathfinder.on(world.terrain().steps()), world.enemies());
        Pathfinder<Square> pathfinder = avoiding(pastEnemies, world.squad());
        CombatPlanner fight = new CombatPlanner(parameters.caution, context, known.threats());
        boolean mustHide = !world.enemies().isEmpty() && (hasAttacked || self.actionPoints() <= parameters.hideWith);
        last = aid(context, game.medikit(), self.items().contains(Item.MEDIKIT), Move.Action.USE_MEDIKIT)
                .or(() -> eat(context))
                .or(() -> fight.attack(pathfinder))
                .or(() -> aid(context, game.heal(), self.role() == Role.FIELD_MEDIC, Move.Action.HEAL))
                .or(() -> recon(context, known))
                .or(() -> mustHide
                        ? fight.takeCover(pathfinder)
                        : detour(context, known, pathfinder).or(() -> advance(context, known, pastEnemies)))
                .orElse(Move.of(Move.Action.END_TURN));
        lastContact = world.enemies().isEmpty() ? lastContact : world.moveIndex();
        return last;
    }

    static Pathfinder<Square> avoiding(Pathfinder<Square> pathfinder, List<Trooper> troopers) {
        Blockers<Square> blockers = Blockers.on(pathfinder.costs().grid());
        troopers.forEach(trooper -> blockers.add(trooper.position(), Blocking.NO_PASS));
        return pathfinder.avoiding(blockers);
    }

    /** Heals the most wounded trooper in reach, unless much of the healing would be wasted. */
    private static Optional<Move> aid(Context context, GameConstants.Aid aid, boolean able, Move.Action action) {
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
        GameConstants game = context.game();
        Trooper self = context.self();
        int after = self.actionPoints() - game.ration().cost();
        boolean isUseful = after >= 0
                && after + game.ration().points() <= self.initialActionPoints()
                && !context.world().enemies().isEmpty();
        return Optional.of(Move.of(Move.Action.EAT_FIELD_RATION))
                .filter(move -> isUseful && self.items().contains(Item.FIELD_RATION));
    }

    private Optional<Move> recon(Context context, SquadMemory known) {
        Trooper self = context.self();
        if (self.role() != Role.COMMANDER
                || self.actionPoints() < context.game().commander().reconCost()
                || !(known.hasNoEnemyPosition()
                        || context.world().moveIndex() - lastContact >= QUIET_CYCLES_BEFORE_RECON)
                || context.world().moveIndex() < nextRecon) {
            return Optional.empty();
        }
        nextRecon = context.world().moveIndex() + CYCLES_BETWEEN_RECONS;
        return Optional.of(Move.of(Move.Action.REQUEST_ENEMY_DISPOSITION));
    }

    /** A medic walks to a wounded teammate. While no enemy is in view, any trooper fetches a nearby bonus. */
    private Optional<Move> detour(Context context, SquadMemory known, Pathfinder<Square> pathfinder) {
        Trooper self = context.self();
        List<Square> patients = context.world().squad().stream()
                .filter(own -> self.role() == Role.FIELD_MEDIC
                        && own.id() != self.id()
                        && own.wounds() > context.game().heal().other())
                .map(Trooper::position)
                .toList();
        List<Square> wantedBonuses = known.bonuses.asMap().entrySet().stream()
                .filter(bonus -> context.world().enemies().isEmpty()
                        && !self.items().contains(bonus.getValue().value()))
                .map(Map.Entry::getKey)
                .toList();
        return pathfinder
                .withMaxCost(3 * DETOUR_STEPS)
                .find(self.position(), Goal.withinAnyOf(patients, 1))
                .route()
                .or(() -> pathfinder
                        .withMaxCost(DETOUR_STEPS)
                        .find(self.position(), Goal.anyOf(wantedBonuses))
                        .route())
                .flatMap(route -> walk(context, route.steps()));
    }

    /**
     * Moves towards the enemy. The whole squad is planned together, so that a trooper makes room if it blocks another.
     */
    private Optional<Move> advance(Context context, SquadMemory known, Pathfinder<Square> pathfinder) {
        List<Trooper> squad = context.world().squad().stream()
                .filter(own -> own.id() != context.self().id())
                .collect(toCollection(ArrayList::new));
        squad.add(context.self());
        squad.sort(comparing(Trooper::role));
        Square objective = known.objective(squad.get(0).position());
        // A reported position can lie inside cover, so use the nearest free cell.
        Square reachable = context.world().terrain().freeCells().stream()
                .min(comparingInt(cell -> pathfinder.costs().grid().distance(cell, objective)))
                .orElse(objective);

        List<Member<Square>> members = squad.stream()
                .map(own -> Member.of(own.id(), own.position(), DETOUR_STEPS).withGoal(Goal.within(reachable, 1)))
                .toList();
        return walk(
                context,
                SquadPlanner.on(pathfinder).plan(members).path(context.self().id()));
    }

    /**
     * Tells whether a step keeps the trooper near its squad. The allowed distance grows with each cycle without an
     * enemy in view, so the squad cannot get stuck.
     */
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
                        parameters.leash + quiet * parameters.slack,
                        apart.applyAsDouble(context.self().position()));
    }

    private Optional<Move> walk(Context context, List<Square> steps) {
        Trooper self = context.self();
        boolean stands = self.stance() == Stance.STANDING;
        int cost = context.cost(stands ? Move.Action.MOVE : Move.Action.RAISE_STANCE);
        return steps.stream()
                .findFirst()
                .filter(step -> self.actionPoints() >= cost + parameters.reserve && keepsTogether(context, step))
                .map(step -> stands ? Move.at(Move.Action.MOVE, step) : Move.of(Move.Action.RAISE_STANCE));
    }
}
