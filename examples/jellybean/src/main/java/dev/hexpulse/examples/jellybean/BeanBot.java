package dev.hexpulse.examples.jellybean;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;

import dev.hexpulse.harness.game.Knob;
import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.pathfinding.CostMap;
import dev.hexpulse.pathfinding.DistanceField;
import dev.hexpulse.pathfinding.Grids;
import dev.hexpulse.pathfinding.Route;
import dev.hexpulse.pathfinding.Square;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The example bot. It paints cells, fetches items, and bombs blocks and enemies whenever it can escape the blast. A
 * frame holds the whole state, so the bot remembers nothing between ticks, and one process can serve any number of
 * beans and rounds at once.
 */
final class BeanBot {
    /**
     * The value of each kind of target, where an unpainted cell is worth 1.
     *
     * @param trap the value of a bomb that an enemy cannot escape from
     * @param teammatesShare the factor for a cell that the teammate is nearer to
     * @param contestedShare the factor for a cell near an enemy, who would soon paint it back
     */
    record Weights(
            double enemyCell,
            double item,
            double boots,
            double block,
            double stun,
            double trap,
            double teammatesShare,
            double contestedShare) {

        /**
         * The weights of the bot {@code greedy}. It paints the nearest cell, and bombs only when blocks are in its way.
         */
        static final Weights GREEDY = new Weights(1, 0, 0, 0.2, 0, 0, 1, 1);

        /**
         * Returns the example bot's weights, as knobs. An enemy's cell is worth more, since the enemy also loses it.
         */
        static Weights tuned() {
            return new Weights(
                    Knob.real("enemyCell", 3.1, 1, 4),
                    Knob.real("item", 3, 0, 20),
                    Knob.real("boots", 25, 0, 50),
                    Knob.real("block", 1, 0, 3),
                    Knob.real("stun", 0.3, 0, 6),
                    Knob.real("trap", 40, 0, 100),
                    Knob.real("teammatesShare", 0.4, 0, 1),
                    Knob.real("contestedShare", 0.25, 0, 1));
        }
    }

    private static final int TARGETS_TRIED = 24;

    /** It tries to trap an enemy only within this distance. A farther enemy would be gone before the bean arrives. */
    private static final int TRAP_STEPS = 2;

    /** The safety margin, in ticks, on routes that are not an escape. */
    private static final int MARGIN = 5;

    /** If a blast will hit the bean within this many ticks, it only tries to escape. */
    private static final int URGENT_TICKS = 16;

    private final Weights weights;
    private final Frame frame;
    private final Frame.Player me;
    private final Square here;
    private final CostMap<Square> ground;
    private final BlastNavigator navigator;

    private BeanBot(Weights weights, Frame frame) {
        this.weights = weights;
        this.frame = frame;
        me = frame.myPlayer();
        here = Pixels.cellAt(me.position());
        ground = CostMap.of(
                Grids.square4(frame.map().get(0).size(), frame.map().size()), cell -> switch (frame.ground(cell)) {
                    case FAST -> 1;
                    case PLAIN -> 2;
                    case SLOW -> 4;
                    case BREAKABLE, PERMANENT -> CostMap.IMPASSABLE;
                });
        navigator = new BlastNavigator(frame, ground, frame.bombs(), me.position(), here, MARGIN);
    }

    static Strategy<Frame, Order> with(Weights weights) {
        return frame ->
                frame.myPlayer().status() == Frame.Status.STUNNED ? Order.IDLE : new BeanBot(weights, frame).decide();
    }

    private Order decide() {
        boolean safe = Pixels.touched(me.position()).stream().allMatch(navigator.blasts::isSafe);
        if (safe && bombValue(here) > 0 && Pixels.touched(me.position()).size() == 1 && canBomb(here)) {
            return new Order(Direction.NONE, true, 0);
        }
        boolean mustEscape = Pixels.touched(me.position()).stream()
                        .flatMap(cell -> navigator.blasts.fires().getOrDefault(cell, Set.of()).stream())
                        .anyMatch(tick -> tick - frame.currentTick() <= URGENT_TICKS)
                || frame.bombs().stream()
                        .anyMatch(bomb -> bomb.ownerId() == me.id()
                                && Blasts.cross(bomb.position(), bomb.range(), frame::ground)
                                        .contains(here));
        Square next = (mustEscape ? Optional.<Route<Square>>empty() : bestRoute())
                .map(BlastNavigator::nextCell)
                .or(this::flee)
                .orElse(here);
        return steer(next);
    }

    /**
     * Returns the next cell of the quickest escape. A bean between two cells may start from either. The quicker route
     * stays the quicker as it walks, so it never turns back and forth.
     */
    private Optional<Square> flee() {
        List<Square> under = Pixels.touched(me.position());
        for (int risk : List.of(0, 2, 4)) {
            Optional<Square> next = under.stream()
                    .filter(cell -> !frame.ground(cell).isBlock())
                    .flatMap(cell -> new BlastNavigator(frame, ground, frame.bombs(), me.position(), cell, -risk)
                            .escape().stream())
                    .min(comparingInt(BlastNavigator.Escape::ticks))
                    .map(escape -> escape.route().start().equals(here) || under.size() > 2
                            ? BlastNavigator.nextCell(escape.route())
                            : escape.route().start());
            if (next.isPresent()) {
                return next;
            }
        }
        return Optional.empty();
    }

    private Optional<Route<Square>> bestRoute() {
        DistanceField<Square> distances = navigator.pathfinder.fieldFrom(List.of(here));
        Map<Square, Double> rates = new LinkedHashMap<>();
        for (Square cell : ground.grid().cells()) {
            if (navigator.blasts.isSafe(cell)) {
                distances
                        .cost(cell)
                        .ifPresent(cost -> rates.put(
                                cell,
                                (paintValue(cell) * (isContested(cell) ? weights.contestedShare() : 1)
                                                + bombValue(cell))
                                        * share(cell)
                                        / (cost + 2)));
            }
        }
        return rates.entrySet().stream()
                .filter(rate -> rate.getValue() > 0)
                .sorted(comparingDouble(rate -> -rate.getValue()))
                .map(Map.Entry::getKey)
                .limit(TARGETS_TRIED)
                .filter(cell -> paintValue(cell) > 0 || canBomb(cell))
                .flatMap(cell -> navigator.pathfinder.find(here, cell).route().stream())
                .findFirst();
    }

    private double paintValue(Square cell) {
        // The rules paint a cell when a bean moves onto it, so standing still may never paint it.
        if (Pixels.touched(me.position()).contains(cell)) {
            return 0;
        }
        Team owner = frame.cell(cell).ownership();
        return (owner == Team.NOBODY ? 1 : owner == me.team() ? 0 : weights.enemyCell())
                + frame.mapItems().stream()
                        .filter(item -> item.position().equals(cell))
                        .mapToDouble(item -> item.type() == Frame.ItemType.BOOTS ? weights.boots() : weights.item())
                        .sum();
    }

    private boolean isContested(Square cell) {
        return frame.otherPlayers().stream()
                .anyMatch(other -> other.team() != me.team()
                        && other.status() == Frame.Status.ACTIVE
                        && ground.grid().distance(Pixels.cellAt(other.position()), cell) <= 2);
    }

    private double share(Square cell) {
        return frame.otherPlayers().stream()
                        .anyMatch(other -> other.team() == me.team()
                                && ground.grid().distance(Pixels.cellAt(other.position()), cell)
                                        < ground.grid().distance(here, cell))
                ? weights.teammatesShare()
                : 1;
    }

    private double bombValue(Square cell) {
        if (!frame.hasABombLeft()) {
            return 0;
        }
        List<Square> cross = Blasts.cross(cell, range(), frame::ground);
        double value = weights.block()
                * cross.stream()
                        .filter(hit -> frame.ground(hit) == Ground.BREAKABLE && navigator.blasts.isSafe(hit))
                        .count();
        for (Frame.Player other : frame.otherPlayers()) {
            if (cross.contains(Pixels.cellAt(other.position()))) {
                if (other.team() == me.team()) {
                    return 0;
                }
                boolean open = other.status() == Frame.Status.ACTIVE
                        && !other.has(Frame.Effect.INVULNERABLE, frame.currentTick() + Frame.Bomb.FUSE);
                value += !open
                        ? 0
                        : weights.trap() > 0
                                        && ground.grid().distance(here, cell) <= TRAP_STEPS
                                        && !canEscape(Pixels.cellAt(other.position()), cell)
                                ? weights.trap()
                                : weights.stun();
            }
        }
        return value;
    }

    private boolean canBomb(Square cell) {
        return canEscape(cell, cell);
    }

    /** Tells whether a bean as fast as this one can escape from all bombs, plus a new one on {@code cell}. */
    private boolean canEscape(Square from, Square cell) {
        List<Frame.Bomb> bombs = new ArrayList<>(frame.bombs());
        bombs.add(new Frame.Bomb(cell, me.id(), me.team(), range(), frame.currentTick() + Frame.Bomb.FUSE));
        return new BlastNavigator(frame, ground, bombs, Pixels.centre(from), from, 1)
                .escape()
                .isPresent();
    }

    private int range() {
        return Math.max(1, me.sweetPotionCount());
    }

    /**
     * Returns the move towards a neighbouring cell. A bean that is off the line between the centres would hit a corner,
     * so it lines up first.
     */
    private Order steer(Square next) {
        Square offset = Pixels.centre(next).minus(me.position());
        boolean alongX = next.x() != here.x() ? offset.y() == 0 : offset.x() != 0;
        int length = alongX ? offset.x() : offset.y();
        Direction direction =
                alongX ? (length > 0 ? Direction.RIGHT : Direction.LEFT) : (length > 0 ? Direction.UP : Direction.DOWN);
        return length == 0
                ? Order.IDLE
                : new Order(direction, false, Math.abs(length) < frame.speed() ? Math.abs(length) : 0);
    }
}
