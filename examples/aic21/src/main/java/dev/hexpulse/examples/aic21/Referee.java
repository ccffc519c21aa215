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

/** The game as the harness runs it. Every ant that is born gets a new seat. */
final class Referee implements TurnGame<AntInput, Answer> {
    final World world;
    private final Random random;
    private final int tieWinner;
    private final List<Ant> seats = new ArrayList<>();
    private List<Combat.Shot> shots = List.of();
    private ViewBuilder views;

    Referee(World world, Random random) {
        this.world = world;
        this.random = random;
        tieWinner = random.nextInt(2);
        Spawning.spawnFirstAnts(world);
        seats.addAll(world.ants);
        views = new ViewBuilder(world, shots);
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
    public AntInput view(int seat) {
        Ant ant = seats.get(seat);
        return new AntInput(views.briefing(ant), ant.isNewborn ? Optional.empty() : Optional.of(views.view(ant)));
    }

    @Override
    public void step(Actions<Answer> answers) {
        shots = TurnPhases.play(world, id -> answers.get(id).orElse(Answer.NONE), (cell, takers) -> {
            List<Ant> order = new ArrayList<>(takers);
            Collections.shuffle(order, random);
            return order;
        });
        seats.addAll(world.ants.stream().filter(ant -> ant.isNewborn).toList());
        views = new ViewBuilder(world, shots);
    }

    @Override
    public boolean isOver() {
        return world.isOver();
    }

    /**
     * The contest has no score. This one is made from its first two tie-breaks: the base's health, then the living
     * ants.
     */
    @Override
    public long score(int team) {
        return 100L * Math.max(0, world.colonies.get(team).health)
                + Math.min(99, world.antsOf(team).size());
    }

    @Override
    public int compare(int team, int other) {
        int lead = Arrays.compare(tieBreaks(world, team), tieBreaks(world, other));
        return lead != 0 || team == other ? lead : team == tieWinner ? 1 : -1;
    }

    /** Lists the values that decide the winner, the most important first. */
    static int[] tieBreaks(World world, int team) {
        Colony colony = world.colonies.get(team);
        return new int[] {
            colony.health, world.antsOf(team).size(), colony.antsMade, colony.soldiersMade, colony.bread, colony.grass
        };
    }

    @Override
    public void figures(int team, ObjLongConsumer<String> figures) {
        figures.accept("baseHealth", world.colonies.get(team).health);
        figures.accept("illegal", world.colonies.get(team).illegal);
    }

    @Override
    public void draw(Canvas canvas) {
        Renderer.draw(canvas.squares(Square::x, Square::y), world, shots);
    }
}
