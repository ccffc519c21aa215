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
 * Paints cells, fetches items, and bombs blocks and enemies whenever it can get away. A frame holds the whole game, so
 * it keeps nothing between ticks, and one process serves any number of beans and matches at once.
 */
final class BeanBot {
    /**
     * What things are worth, against 1 for an unpainted cell.
     *
     * @param trap a bomb that an enemy cannot get away from
     * @param teammatesShare what is left of the worth of a cell that its teammate is nearer to
     * @param contestedShare what is left of it beside an enemy, who would only paint it back
     */
    record Taste(
            double enemyCell,
            double item,
            double boots,
            double block,
            double stun,
            double trap,
            double teammatesShare,
            double contestedShare) {

        /** It paints whatever is nearest, and bombs only when blocks keep it from that. */
        static final Taste GREEDY = new Taste(1, 0, 0, 0.2, 0, 0, 1, 1);

        /** Taking an enemy's cell counts for more, since the enemy loses it too. */
        static Taste shrewd() {
            return new Taste(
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

    /** An enemy has left a farther trap before the bean is there, and the chase paints nothing. */
    private static final int TRAP_STEPS = 2;

    /** Ticks to spare on a route that it need not take. */
    private static final int MARGIN = 5;

    /** With a blast so few ticks away, nothing counts but getting clear. */
    private static final int PANIC = 16;

    private final Taste taste;
    private final Frame frame;
    private final Frame.Player me;
    private final Square here;
    private final CostMap<Square> ground;
    private final Dodging dodging;

    private BeanBot(Taste taste, Frame frame) {
        this.taste = taste;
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
        dodging = new Dodging(frame, ground, frame.bombs(), me.position(), here, MARGIN);
    }

    static Strategy<Frame, Order> with(Taste taste) {
        return frame ->
                frame.myPlayer().status() == Frame.Status.STUNNED ? Order.IDLE : new BeanBot(taste, frame).decide();
    }

    private Order decide() {
        boolean safe = Pixels.touched(me.position()).stream().allMatch(dodging.blasts::spare);
        if (safe && bombWorth(here) > 0 && Pixels.touched(me.position()).size() == 1 && canBomb(here)) {
            return new Order(Direction.NONE, true, 0);
        }
        boolean panic = Pixels.touched(me.position()).stream()
                        .flatMap(cell -> dodging.blasts.fires().getOrDefault(cell, Set.of()).stream())
                        .anyMatch(tick -> tick - frame.currentTick() <= PANIC)
                || frame.bombs().stream()
                        .anyMatch(bomb -> bomb.ownerId() == me.id()
                                && Blasts.cross(bomb.position(), bomb.range(), frame::ground)
                                        .contains(here));
        Square next = (panic ? Optional.<Route<Square>>empty() : bestRoute())
                .map(Dodging::nextCell)
                .or(this::flee)
                .orElse(here);
        return steer(next);
    }

    /** Between two cells it may go on from either. The quicker stays the quicker on the way, so it never dithers. */
    private Optional<Square> flee() {
        List<Square> under = Pixels.touched(me.position());
        for (int boldness : List.of(0, 2, 4)) {
            Optional<Square> next = under.stream()
                    .filter(cell -> !frame.ground(cell).isBlock())
                    .flatMap(cell ->
                            new Dodging(frame, ground, frame.bombs(), me.position(), cell, -boldness).escape().stream())
                    .min(comparingInt(Dodging.Escape::ticks))
                    .map(escape -> escape.route().start().equals(here) || under.size() > 2
                            ? Dodging.nextCell(escape.route())
                            : escape.route().start());
            if (next.isPresent()) {
                return next;
            }
        }
        return Optional.empty();
    }

    private Optional<Route<Square>> bestRoute() {
        DistanceField<Square> distances = dodging.ways.fieldFrom(List.of(here));
        Map<Square, Double> rates = new LinkedHashMap<>();
        for (Square cell : ground.grid().cells()) {
            if (dodging.blasts.spare(cell)) {
                distances
                        .cost(cell)
                        .ifPresent(cost -> rates.put(
                                cell,
                                (paintWorth(cell) * (isContested(cell) ? taste.contestedShare() : 1) + bombWorth(cell))
                                        * share(cell)
                                        / (cost + 2)));
            }
        }
        return rates.entrySet().stream()
                .filter(rate -> rate.getValue() > 0)
                .sorted(comparingDouble(rate -> -rate.getValue()))
                .map(Map.Entry::getKey)
                .limit(TARGETS_TRIED)
                .filter(cell -> paintWorth(cell) > 0 || canBomb(cell))
                .flatMap(cell -> dodging.ways.find(here, cell).route().stream())
                .findFirst();
    }

    private double paintWorth(Square cell) {
        // The rules paint what a bean moves onto, so standing on a cell may never win it.
        if (Pixels.touched(me.position()).contains(cell)) {
            return 0;
        }
        Team owner = frame.cell(cell).ownership();
        return (owner == Team.NOBODY ? 1 : owner == me.team() ? 0 : taste.enemyCell())
                + frame.mapItems().stream()
                        .filter(item -> item.position().equals(cell))
                        .mapToDouble(item -> item.type() == Frame.Gift.BOOTS ? taste.boots() : taste.item())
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
                ? taste.teammatesShare()
                : 1;
    }

    private double bombWorth(Square cell) {
        if (!frame.hasABombLeft()) {
            return 0;
        }
        List<Square> cross = Blasts.cross(cell, range(), frame::ground);
        double worth = taste.block()
                * cross.stream()
                        .filter(hit -> frame.ground(hit) == Ground.BREAKABLE && dodging.blasts.spare(hit))
                        .count();
        for (Frame.Player other : frame.otherPlayers()) {
            if (cross.contains(Pixels.cellAt(other.position()))) {
                if (other.team() == me.team()) {
                    return 0;
                }
                boolean open = other.status() == Frame.Status.ACTIVE
                        && !other.has(Frame.Effect.INVULNERABLE, frame.currentTick() + Frame.Bomb.FUSE);
                worth += !open
                        ? 0
                        : taste.trap() > 0
                                        && ground.grid().distance(here, cell) <= TRAP_STEPS
                                        && !canEscape(Pixels.cellAt(other.position()), cell)
                                ? taste.trap()
                                : taste.stun();
            }
        }
        return worth;
    }

    private boolean canBomb(Square cell) {
        return canEscape(cell, cell);
    }

    /** Tells whether a bean as fast as this one gets clear of all bombs, and of one more on a cell. */
    private boolean canEscape(Square from, Square cell) {
        List<Frame.Bomb> bombs = new ArrayList<>(frame.bombs());
        bombs.add(new Frame.Bomb(cell, me.id(), me.team(), range(), frame.currentTick() + Frame.Bomb.FUSE));
        return new Dodging(frame, ground, bombs, Pixels.centre(from), from, 1)
                .escape()
                .isPresent();
    }

    private int range() {
        return Math.max(1, me.sweetPotionCount());
    }

    /** A body that is off the line to the next cell would catch on a corner, so it lines up first. */
    private Order steer(Square next) {
        Square way = Pixels.centre(next).minus(me.position());
        boolean alongX = next.x() != here.x() ? way.y() == 0 : way.x() != 0;
        int length = alongX ? way.x() : way.y();
        Direction direction =
                alongX ? (length > 0 ? Direction.RIGHT : Direction.LEFT) : (length > 0 ? Direction.UP : Direction.DOWN);
        return length == 0
                ? Order.IDLE
                : new Order(direction, false, Math.abs(length) < frame.speed() ? Math.abs(length) : 0);
    }
}
