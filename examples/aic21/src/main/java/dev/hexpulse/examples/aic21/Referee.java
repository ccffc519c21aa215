package dev.hexpulse.examples.aic21;

import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.picture.Canvas;
import dev.hexpulse.pathfinding.Square;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ObjLongConsumer;

/** The game as the harness runs it: a seat for each ant that was ever born. */
final class Referee implements TurnGame<Question, Answer> {
    final World world;
    private final Random dice;
    private final int winsAFullTie;
    private final List<Ant> seats = new ArrayList<>();
    private List<Combat.Shot> shots = List.of();
    private Senses senses;

    Referee(World world, Random dice) {
        this.world = world;
        this.dice = dice;
        winsAFullTie = dice.nextInt(2);
        Births.found(world);
        seats.addAll(world.ants);
        senses = new Senses(world, shots);
    }

    @Override
    public int seats() {
        return seats.size();
    }

    @Override
    public int team(int seat) {
        return seats.get(seat).team;
    }

    @Override
    public boolean hasLeft(int seat) {
        return !world.ants.contains(seats.get(seat));
    }

    @Override
    public Question view(int seat) {
        Ant ant = seats.get(seat);
        return new Question(senses.briefing(ant), ant.isNewborn ? Optional.empty() : Optional.of(senses.view(ant)));
    }

    @Override
    public void step(Actions<Answer> answers) {
        shots = Turn.play(world, id -> answers.get(id).orElse(Answer.NONE), (cell, takers) -> {
            List<Ant> order = new ArrayList<>(takers);
            Collections.shuffle(order, dice);
            return order;
        });
        seats.addAll(world.ants.stream().filter(ant -> ant.isNewborn).toList());
        senses = new Senses(world, shots);
    }

    @Override
    public boolean isOver() {
        return world.isOver();
    }

    /** The game has no score. This one follows its first two tie-breaks. */
    @Override
    public long score(int team) {
        return 100L * Math.max(0, world.nests.get(team).health)
                + Math.min(99, world.antsOf(team).size());
    }

    @Override
    public int compare(int team, int other) {
        int lead = Arrays.compare(standing(world, team), standing(world, other));
        return lead != 0 || team == other ? lead : team == winsAFullTie ? 1 : -1;
    }

    /** Lists what decides the game, the weightiest first. */
    static int[] standing(World world, int team) {
        Nest nest = world.nests.get(team);
        return new int[] {
            nest.health, world.antsOf(team).size(), nest.antsMade, nest.soldiersMade, nest.bread, nest.grass
        };
    }

    @Override
    public void figures(int team, ObjLongConsumer<String> figures) {
        figures.accept("baseHealth", world.nests.get(team).health);
        figures.accept("illegal", world.nests.get(team).illegal);
    }

    @Override
    public void draw(Canvas canvas) {
        Scenery.draw(canvas.squares(Square::x, Square::y), world, shots);
    }
}
