package dev.hexpulse.examples.jellybean;

import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.picture.Canvas;
import dev.hexpulse.pathfinding.Square;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjLongConsumer;
import java.util.function.ToIntFunction;

/** Applies the game's rules, one tick at a time. */
final class Referee implements TurnGame<Frame, Order> {
    static final int TICKS = 1_800;

    private static final int DROP_PERCENT = 30;
    private static final int TICKS_PER_PRIORITY_REVERSAL = 100;

    final Board board;
    final List<Bean> beans = new ArrayList<>();
    final List<Frame.Bomb> bombs = new ArrayList<>();
    private final Random random;
    private final int ticks;
    private Set<Square> lastFire = Set.of();
    private int tick = 1;

    Referee(Board board, int ticks, Random random) throws IOException {
        this.board = board;
        this.ticks = ticks;
        this.random = random;
        shuffled(board.starts()).forEach(cell -> beans.add(new Bean(beans.size() + 1, cell)));
    }

    private List<Square> shuffled(List<Square> cells) {
        List<Square> copy = new ArrayList<>(cells);
        Collections.shuffle(copy, random);
        return copy;
    }

    @Override
    public int seats() {
        return beans.size();
    }

    /** Red is team 0. */
    @Override
    public int team(int seat) {
        return seat % 2;
    }

    @Override
    public boolean isOver() {
        return tick > ticks;
    }

    @Override
    public Frame view(int seat) {
        Bean bean = beans.get(seat);
        return new Frame(
                "local",
                tick,
                board.rows(),
                bean.at(tick),
                beans.stream()
                        .filter(other -> other.id != bean.id)
                        .map(other -> other.at(tick))
                        .toList(),
                List.copyOf(bombs),
                board.items.entrySet().stream()
                        .map(item -> new Frame.Item(item.getValue(), item.getKey()))
                        .toList(),
                Optional.empty());
    }

    /** A bean whose bot gave no answer stands still. */
    @Override
    public void step(Actions<Order> answers) {
        List<Order> orders = beans.stream()
                .map(bean -> answers.get(bean.id - 1).orElse(Order.IDLE))
                .toList();
        beans.forEach(bean -> move(bean, orders.get(bean.id - 1)));
        byCell(bean -> Pixels.touched(bean.position)).forEach(this::paintAndCollect);
        List<Bean> bombers = beans.stream()
                .filter(bean -> orders.get(bean.id - 1).placesBomb())
                .toList();
        bombers.stream().filter(bean -> !canBomb(bean)).forEach(bean -> bean.illegal++);
        byCell(bean -> bombers.contains(bean) && canBomb(bean) ? List.of(nearestCell(bean.position)) : List.of())
                .forEach((cell, rivals) -> {
                    if (bombs.stream().noneMatch(bomb -> bomb.position().equals(cell))) {
                        Bean bean = loser(rivals);
                        bombs.add(new Frame.Bomb(cell, bean.id, bean.team, bean.potions, tick + Frame.Bomb.FUSE));
                    }
                });
        explode();
        tick++;
    }

    /** Returns the cell that contains a pixel. On the border between two cells, it picks one at random. */
    private Square nearestCell(Square pixel) {
        IntUnaryOperator breakTie = at -> at % Pixels.CELL == 0 ? at - random.nextInt(2) : at;
        return Pixels.cellAt(new Square(breakTie.applyAsInt(pixel.x()), breakTie.applyAsInt(pixel.y())));
    }

    private boolean canBomb(Bean bean) {
        return !bean.isStunned(tick)
                && bombs.stream().filter(bomb -> bomb.ownerId() == bean.id).count() < bean.packs;
    }

    private void move(Bean bean, Order order) {
        boolean faulty = order.stride() < 0 || (bean.isStunned(tick) && order.direction() != Direction.NONE);
        int speed = Pixels.speed(bean.at(tick), bombs, board::at);
        bean.illegal += faulty || order.stride() >= speed ? 1 : 0;
        bean.direction = faulty ? Direction.NONE : order.direction();
        int pixels = order.stride() > 0 ? Math.min(order.stride(), speed) : speed;
        for (; pixels > 0 && canMove(bean, bean.direction); pixels--) {
            bean.position = bean.direction.from(bean.position, 1);
        }
    }

    /** A bean can always leave a bomb that it overlaps, and walks through its own. */
    private boolean canMove(Bean bean, Direction direction) {
        List<Square> under = Pixels.touched(bean.position);
        return !bean.isStunned(tick)
                && direction != Direction.NONE
                && Pixels.touched(direction.from(bean.position, 1)).stream()
                        .allMatch(cell -> under.contains(cell)
                                || (!board.at(cell).isBlock()
                                        && (bean.isShielded(tick)
                                                || bombs.stream()
                                                        .noneMatch(bomb -> bomb.ownerId() != bean.id
                                                                && bomb.position()
                                                                        .equals(cell)))));
    }

    private Map<Square, List<Bean>> byCell(Function<Bean, List<Square>> cells) {
        Map<Square, List<Bean>> beansByCell = new LinkedHashMap<>();
        beans.stream()
                .filter(bean -> !bean.isStunned(tick))
                .forEach(bean -> cells.apply(bean)
                        .forEach(cell -> beansByCell
                                .computeIfAbsent(cell, any -> new ArrayList<>())
                                .add(bean)));
        return beansByCell;
    }

    private void paintAndCollect(Square cell, List<Bean> sharing) {
        Bean owner = board.owners.get(cell);
        if (sharing.size() == beans.size()) {
            board.owners.remove(cell);
        } else if (owner == null || owner.team != winner(sharing).team) {
            board.owners.put(cell, winner(sharing));
        }
        Frame.ItemType item = board.items.remove(cell);
        if (item != null) {
            loser(sharing).take(item);
        }
    }

    /**
     * Returns the bean that paints a shared cell: the lowest id of the team with more beans there. Between two enemies,
     * each id beats the next in the cycle 1, 2, 3, 4, 1. That cycle is reversed every 100 ticks.
     */
    private Bean winner(List<Bean> sharing) {
        Bean first = sharing.get(0);
        if (sharing.size() == 2 && first.team != sharing.get(1).team) {
            return (sharing.get(1).id == first.id + 1) == (tick / TICKS_PER_PRIORITY_REVERSAL % 2 == 0)
                    ? first
                    : sharing.get(1);
        }
        return sharing.stream()
                .filter(bean -> 2
                                * sharing.stream()
                                        .filter(other -> other.team == bean.team)
                                        .count()
                        >= sharing.size())
                .findFirst()
                .orElse(first);
    }

    /** Returns the bean that places the bomb or takes the item on a shared cell. These use the opposite priority. */
    private Bean loser(List<Bean> sharing) {
        return sharing.stream()
                .filter(bean -> !bean.equals(winner(sharing)))
                .findFirst()
                .orElse(sharing.get(0));
    }

    private void explode() {
        Blasts blasts = new Blasts(bombs, board::at);
        Map<Square, Bean> fire = new LinkedHashMap<>();
        for (Frame.Bomb bomb :
                bombs.stream().filter(ticking -> blasts.tickOf(ticking) <= tick).toList()) {
            bombs.remove(bomb);
            Blasts.cross(bomb.position(), bomb.range(), board::at)
                    .forEach(cell -> fire.putIfAbsent(cell, beans.get(bomb.ownerId() - 1)));
        }
        lastFire = fire.keySet();
        for (Square cell : fire.keySet()) {
            if (board.at(cell) == Ground.BREAKABLE) {
                board.set(cell, Ground.PLAIN);
                if (random.nextInt(100) < DROP_PERCENT) {
                    board.items.put(
                            cell,
                            List.of(Frame.ItemType.BOMB_PACK, Frame.ItemType.POTION, Frame.ItemType.BOOTS)
                                    .get(random.nextInt(3)));
                }
            }
        }
        beans.stream()
                .filter(bean -> !bean.isShielded(tick))
                .forEach(bean -> Pixels.touched(bean.position).stream()
                        .map(fire::get)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .ifPresent(bomber -> stun(bean, bomber)));
    }

    private void stun(Bean bean, Bean bomber) {
        bean.stun(tick);
        List<Square> cells = shuffled(board.owners.keySet().stream()
                .filter(cell -> bean.equals(board.owners.get(cell)))
                .toList());
        cells.subList(0, cells.size() / 3)
                .forEach(cell -> board.owners.compute(cell, (same, old) -> bomber.team == bean.team ? null : bomber));
        bomber.stuns += bomber.team == bean.team ? 0 : 1;
    }

    @Override
    public long score(int team) {
        return board.owners.values().stream()
                .filter(bean -> team(bean.id - 1) == team)
                .count();
    }

    private long sum(int team, ToIntFunction<Bean> figure) {
        return beans.stream()
                .filter(bean -> team(bean.id - 1) == team)
                .mapToInt(figure)
                .sum();
    }

    /** Compares by cells, then by enemies stunned, then by items held. */
    @Override
    public int compare(int team, int other) {
        IntFunction<long[]> tieBreaks = one -> new long[] {
            score(one), sum(one, bean -> bean.stuns), sum(one, bean -> bean.packs + bean.potions + bean.boots)
        };
        return Arrays.compare(tieBreaks.apply(team), tieBreaks.apply(other));
    }

    @Override
    public void figures(int team, ObjLongConsumer<String> figures) {
        figures.accept("stuns", sum(team, bean -> bean.stuns));
        figures.accept("illegal", sum(team, bean -> bean.illegal));
    }

    /** The game has row 0 at the bottom and the viewer at the top, so y is negated. */
    @Override
    public void draw(Canvas canvas) {
        Renderer.draw(canvas.squares(Square::x, cell -> -cell.y()), this, tick, lastFire);
    }
}
