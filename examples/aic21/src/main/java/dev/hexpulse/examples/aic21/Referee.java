package dev.hexpulse.examples.aic21;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import dev.hexpulse.examples.kit.Dice;
import dev.hexpulse.pathfinding.Square;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The rules of play. */
final class Referee {
    private record Shot(Nest shooter, Square from, Square to) {}

    private final Board board;
    private final List<Nest> nests;
    private final Map<Setting, Double> settings;
    private final Map<Square, Integer> ripeOn = new LinkedHashMap<>();
    private final List<Shot> shots = new ArrayList<>();
    private final Dice dice;
    private int turn;

    Referee(Board board, List<Nest> nests, Map<Setting, Double> settings, Dice dice) {
        this.board = board;
        this.nests = nests;
        this.settings = settings;
        this.dice = dice;
        board.delayed.keySet().forEach(cell -> ripeOn.put(cell, dice.below(1 + get(Setting.GAME_MAXIMUM_TURN_COUNT))));
        for (Nest nest : nests) {
            nest.health = get(Setting.BASE_INIT_HEALTH);
            nest.bread = get(Setting.COLONY_INITIAL_BREAD) + get(Setting.INIT_ANTS) * cost(Caste.WORKER);
            nest.grass = get(Setting.COLONY_INITIAL_GRASS) + get(Setting.INIT_SCORPIONS) * cost(Caste.SOLDIER);
            breed(nest);
        }
    }

    private int get(Setting setting) {
        return requireNonNull(settings.get(setting)).intValue();
    }

    private int cost(Caste caste) {
        return get(
                caste == Caste.WORKER ? Setting.GENERATE_WORKER_BREAD_AMOUNT : Setting.GENERATE_SOLDIER_GRASS_AMOUNT);
    }

    boolean isOver() {
        return turn >= get(Setting.GAME_MAXIMUM_TURN_COUNT) || nests.stream().anyMatch(nest -> nest.health == 0);
    }

    void step() {
        Map<Nest.Member, Answer> answers = new HashMap<>();
        for (Nest nest : nests) {
            nest.ants.stream()
                    .filter(ant -> !ant.isNewborn)
                    .forEach(ant -> answers.put(ant, ant.mind.apply(view(nest, ant))));
            nest.ants.forEach(ant -> ant.isNewborn = false);
        }
        fight();
        for (Nest nest : nests) {
            List<Nest.Member> awake =
                    nest.ants.stream().filter(answers::containsKey).toList();
            chat(
                    nest,
                    awake.stream()
                            .flatMap(ant -> requireNonNull(answers.get(ant)).remark().stream())
                            .toList());
            awake.forEach(
                    ant -> move(nest, ant, requireNonNull(answers.get(ant)).direction()));
        }
        board.delayed.forEach((cell, pile) -> {
            if (ripeOn.getOrDefault(cell, 0) == turn) {
                board.drop(cell, pile);
            }
        });
        dice.shuffled(nests).forEach(nest -> dice.shuffled(nest.ants).forEach(ant -> forage(nest, ant)));
        nests.forEach(this::breed);
        turn++;
    }

    private Nest rival(Nest nest) {
        return nests.get(1 - nests.indexOf(nest));
    }

    private void fight() {
        shots.clear();
        for (Nest nest : nests) {
            weakestInRange(rival(nest), nest.base, get(Setting.BASE_MAX_ATTACK_DISTANCE))
                    .ifPresent(target -> {
                        shots.add(new Shot(nest, nest.base, target.position));
                        rival(nest).ants.stream()
                                .filter(ant -> ant.position.equals(target.position))
                                .forEach(ant -> ant.health -= get(Setting.BASE_ATTACK_DAMAGE));
                    });
        }
        // Whoever survives the bases shoots, even if another soldier kills it on this turn.
        Map<Nest.Member, Nest> soldiers = new LinkedHashMap<>();
        nests.forEach(nest -> nest.ants.stream()
                .filter(ant -> ant.caste == Caste.SOLDIER && ant.health > 0)
                .forEach(ant -> soldiers.put(ant, nest)));
        soldiers.forEach(this::shoot);
        for (Nest nest : nests) {
            for (Nest.Member dead :
                    nest.ants.stream().filter(ant -> ant.health <= 0).toList()) {
                nest.ants.remove(dead);
                board.drop(dead.position, dead.load);
                board.drop(
                        dead.position,
                        new Board.Pile(dead.caste == Caste.WORKER ? Resource.BREAD : Resource.GRASS, (int)
                                (cost(dead.caste) * requireNonNull(settings.get(Setting.RATE_DEATH_RESOURCE)))));
            }
        }
    }

    private void shoot(Nest.Member soldier, Nest nest) {
        Nest rival = rival(nest);
        int range = get(Setting.ANT_MAX_ATTACK_DISTANCE);
        if (board.torus.distance(soldier.position, rival.base) <= range) {
            rival.health = Math.max(0, rival.health - get(Setting.ANT_ATTACK_DAMAGE));
            shots.add(new Shot(nest, soldier.position, rival.base));
        } else {
            weakestInRange(rival, soldier.position, range).ifPresent(target -> {
                target.health -= get(Setting.ANT_ATTACK_DAMAGE);
                shots.add(new Shot(nest, soldier.position, target.position));
            });
        }
    }

    private Optional<Nest.Member> weakestInRange(Nest nest, Square from, int range) {
        return nest.ants.stream()
                .filter(ant -> ant.health > 0 && board.torus.distance(from, ant.position) <= range)
                .min(Comparator.<Nest.Member, Caste>comparing(ant -> ant.caste).thenComparingInt(ant -> ant.health));
    }

    private void chat(Nest nest, List<Answer.Remark> remarks) {
        List<Answer.Remark> fitting = remarks.stream()
                .filter(remark -> remark.message().length() <= get(Setting.MAX_MESSAGE_LENGTH))
                .toList();
        nest.illegal += remarks.size() - fitting.size();
        fitting.stream()
                .sorted(comparingInt(Answer.Remark::value).reversed())
                .limit(get(Setting.CHAT_LIMIT))
                .forEach(remark -> nest.chat.add(new View.Chat(remark.message(), turn)));
    }

    private void move(Nest nest, Nest.Member ant, Direction direction) {
        Square next = direction.from(ant.position, board.width, board.height);
        if (board.at(next) == Ground.WALL) {
            nest.illegal++;
        }
        if (ant.movesToSkip > 0) {
            ant.movesToSkip--;
        } else if (direction != Direction.STAY && board.at(next) != Ground.WALL) {
            ant.position = next;
            ant.load = board.at(next) == Ground.TRAP ? Nest.NOTHING : ant.load;
            ant.movesToSkip = board.at(next) == Ground.SWAMP ? get(Setting.SWAMP_TURNS) : 0;
        }
    }

    private void forage(Nest nest, Nest.Member ant) {
        Board.Pile pile = board.piles.get(ant.position);
        if (ant.position.equals(nest.base)) {
            nest.bread += ant.load.kind() == Resource.BREAD ? ant.load.amount() : 0;
            nest.grass += ant.load.kind() == Resource.GRASS ? ant.load.amount() : 0;
            ant.load = Nest.NOTHING;
        } else if (ant.caste == Caste.WORKER
                && pile != null
                && (ant.load.amount() == 0 || ant.load.kind() == pile.kind())) {
            int taken = Math.min(pile.amount(), get(Setting.WORKER_MAX_CARRYING_RESOURCE_AMOUNT) - ant.load.amount());
            ant.load = new Board.Pile(pile.kind(), ant.load.amount() + taken);
            board.piles.compute(
                    ant.position,
                    (cell, old) -> taken == pile.amount() ? null : new Board.Pile(pile.kind(), pile.amount() - taken));
        }
    }

    private void breed(Nest nest) {
        for (; nest.bread >= cost(Caste.WORKER); nest.bread -= cost(Caste.WORKER)) {
            hatch(nest, Caste.WORKER, get(Setting.WORKER_ANT_INITIAL_HEALTH));
        }
        for (; nest.grass >= cost(Caste.SOLDIER); nest.grass -= cost(Caste.SOLDIER)) {
            hatch(nest, Caste.SOLDIER, get(Setting.SOLDIER_ANT_INITIAL_HEALTH));
            nest.soldiersMade++;
        }
    }

    private void hatch(Nest nest, Caste caste, int health) {
        Briefing briefing = new Briefing(
                board.width,
                board.height,
                caste,
                nest.base.x(),
                nest.base.y(),
                get(Setting.WORKER_ANT_INITIAL_HEALTH),
                get(Setting.SOLDIER_ANT_INITIAL_HEALTH),
                get(Setting.ANT_MAX_ATTACK_DISTANCE),
                get(Setting.ANT_MAX_VIEW_DISTANCE),
                cost(Caste.WORKER),
                cost(Caste.SOLDIER),
                1);
        nest.ants.add(new Nest.Member(caste, nest.base, health, nest.minds.apply(briefing)));
        nest.antsMade++;
    }

    private View view(Nest nest, Nest.Member ant) {
        List<Square> around = board.torus.within(ant.position, get(Setting.ANT_MAX_VIEW_DISTANCE));
        return new View(
                ant.position.x(),
                ant.position.y(),
                ant.health,
                ant.load.kind(),
                ant.load.amount(),
                around.stream().map(cell -> describe(nest, cell)).toList(),
                List.copyOf(nest.chat),
                shots.stream()
                        .filter(shot -> around.contains(shot.from()) || around.contains(shot.to()))
                        .map(shot -> new View.Attack(
                                shot.from().y(),
                                shot.from().x(),
                                shot.to().y(),
                                shot.to().x(),
                                !shot.shooter().equals(nest)))
                        .toList());
    }

    private View.Cell describe(Nest viewer, Square cell) {
        Board.Pile pile = board.piles.getOrDefault(cell, Nest.NOTHING);
        return new View.Cell(
                cell.x(),
                cell.y(),
                board.at(cell),
                pile.kind(),
                pile.amount(),
                nests.stream()
                        .flatMap(nest -> nest.ants.stream()
                                .filter(ant -> ant.position.equals(cell))
                                .map(ant -> new View.Ant(nest.equals(viewer) ? Side.OWN : Side.ENEMY, ant.caste)))
                        .toList());
    }
}
