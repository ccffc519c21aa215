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

/** The rules of play. */
final class Referee implements TurnGame<Frame, Order> {
    static final int TICKS = 1_800;

    private static final int DROP_PERCENT = 30;
    private static final int PRIORITY_TURNS_EVERY = 100;

    final Board board;
    final List<Bean> beans = new ArrayList<>();
    final List<Frame.Bomb> bombs = new ArrayList<>();
    private final Random dice;
    private final int ticks;
    private Set<Square> lastFire = Set.of();
    private int tick = 1;

    Referee(Board board, int ticks, Random dice) throws IOException {
        this.board = board;
        this.ticks = ticks;
        this.dice = dice;
        shuffled(board.starts()).forEach(cell -> beans.add(new Bean(beans.size() + 1, cell)));
    }

    private List<Square> shuffled(List<Square> cells) {
        List<Square> copy = new ArrayList<>(cells);
        Collections.shuffle(copy, dice);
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

    /** A bean without an answer idles. */
    @Override
    public void step(Actions<Order> answers) {
        List<Order> orders = beans.stream()
                .map(bean -> answers.get(bean.id - 1).orElse(Order.IDLE))
                .toList();
        beans.forEach(bean -> move(bean, orders.get(bean.id - 1)));
        byCell(bean -> Pixels.touched(bean.position)).forEach(this::visit);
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

    /** On an edge, either cell is as near. */
    private Square nearestCell(Square pixel) {
        IntUnaryOperator nudge = at -> at % Pixels.CELL == 0 ? at - dice.nextInt(2) : at;
        return Pixels.cellAt(new Square(nudge.applyAsInt(pixel.x()), nudge.applyAsInt(pixel.y())));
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
        Map<Square, List<Bean>> crowds = new LinkedHashMap<>();
        beans.stream()
                .filter(bean -> !bean.isStunned(tick))
                .forEach(bean -> cells.apply(bean)
                        .forEach(cell -> crowds.computeIfAbsent(cell, any -> new ArrayList<>())
                                .add(bean)));
        return crowds;
    }

    private void visit(Square cell, List<Bean> crowd) {
        Bean owner = board.owners.get(cell);
        if (crowd.size() == beans.size()) {
            board.owners.remove(cell);
        } else if (owner == null || owner.team != winner(crowd).team) {
            board.owners.put(cell, winner(crowd));
        }
        Frame.Gift gift = board.items.remove(cell);
        if (gift != null) {
            loser(crowd).take(gift);
        }
    }

    /**
     * The larger side wins, with its lowest number. Between two enemies, each beats the next in a ring, which turns.
     */
    private Bean winner(List<Bean> crowd) {
        Bean first = crowd.get(0);
        if (crowd.size() == 2 && first.team != crowd.get(1).team) {
            return (crowd.get(1).id == first.id + 1) == (tick / PRIORITY_TURNS_EVERY % 2 == 0) ? first : crowd.get(1);
        }
        return crowd.stream()
                .filter(bean -> 2
                                * crowd.stream()
                                        .filter(other -> other.team == bean.team)
                                        .count()
                        >= crowd.size())
                .findFirst()
                .orElse(first);
    }

    /** Bombs and items go by the opposite priority. */
    private Bean loser(List<Bean> crowd) {
        return crowd.stream()
                .filter(bean -> !bean.equals(winner(crowd)))
                .findFirst()
                .orElse(crowd.get(0));
    }

    private void explode() {
        Blasts blasts = new Blasts(bombs, board::at);
        Map<Square, Bean> fire = new LinkedHashMap<>();
        for (Frame.Bomb bomb :
                bombs.stream().filter(lit -> blasts.tickOf(lit) <= tick).toList()) {
            bombs.remove(bomb);
            Blasts.cross(bomb.position(), bomb.range(), board::at)
                    .forEach(cell -> fire.putIfAbsent(cell, beans.get(bomb.ownerId() - 1)));
        }
        lastFire = fire.keySet();
        for (Square cell : fire.keySet()) {
            if (board.at(cell) == Ground.BREAKABLE) {
                board.set(cell, Ground.PLAIN);
                if (dice.nextInt(100) < DROP_PERCENT) {
                    board.items.put(
                            cell,
                            List.of(Frame.Gift.BOMB_PACK, Frame.Gift.POTION, Frame.Gift.BOOTS)
                                    .get(dice.nextInt(3)));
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

    /** Cells decide, then the enemies stunned, then the items held. */
    @Override
    public int compare(int team, int other) {
        IntFunction<long[]> standing = one -> new long[] {
            score(one), sum(one, bean -> bean.stuns), sum(one, bean -> bean.packs + bean.potions + bean.boots)
        };
        return Arrays.compare(standing.apply(team), standing.apply(other));
    }

    @Override
    public void figures(int team, ObjLongConsumer<String> figures) {
        figures.accept("stuns", sum(team, bean -> bean.stuns));
        figures.accept("illegal", sum(team, bean -> bean.illegal));
    }

    /** Row 0 is at the bottom, so the picture counts rows downwards from 0. */
    @Override
    public void draw(Canvas canvas) {
        Scenery.draw(canvas.squares(Square::x, cell -> -cell.y()), this, tick, lastFire);
    }
}
