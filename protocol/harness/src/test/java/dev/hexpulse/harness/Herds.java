package dev.hexpulse.harness;

import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.harness.game.Start;
import dev.hexpulse.harness.picture.Canvas;
import dev.hexpulse.harness.picture.Look;
import dev.hexpulse.harness.picture.Picture;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Two herds wander over a square field, and graze. The bids of the bots are ignored. */
final class Herds extends Auction {
    static final Look COW = Look.of("cow");

    private final int side;
    private final Random random = new Random(1);
    private final List<int[]> cows = new ArrayList<>();
    private final int[] hay;

    Herds(Start start, int side, int cows) {
        super(start);
        this.side = side;
        hay = random.ints(side * side, -100, 10)
                .map(amount -> Math.max(0, amount))
                .toArray();
        IntStream.range(0, cows)
                .forEach(cow -> this.cows.add(new int[] {random.nextInt(side), random.nextInt(side), 100}));
    }

    @Override
    public void step(Actions<Integer> bids) {
        for (int i = 0; i < cows.size(); i++) {
            int[] cow = cows.get(i);
            cow[0] = Math.max(0, Math.min(side - 1, cow[0] + random.nextInt(3) - 1));
            cow[1] = Math.max(0, Math.min(side - 1, cow[1] + random.nextInt(3) - 1));
            int bite = Math.min(1, hay[cow[1] * side + cow[0]]);
            hay[cow[1] * side + cow[0]] -= bite;
            points[i % 2] += bite;
            cow[2] = bite > 0 ? 100 : Math.max(1, cow[2] - random.nextInt(2));
        }
        turn++;
    }

    @Override
    public void draw(Canvas canvas) {
        Picture<Integer> picture = canvas.squares(cell -> cell % side, cell -> cell / side);
        for (int cell = 0; cell < hay.length; cell++) {
            picture.ground(cell, Look.of(cell % 11 == 0 ? "mud" : "meadow"));
            picture.item(cell, Look.of("hay"), hay[cell]);
        }
        for (int i = 0; i < cows.size(); i++) {
            int[] cow = cows.get(i);
            picture.piece(i, i % 2, COW, cow[1] * side + cow[0])
                    .health(cow[2], 100)
                    .fact("Mood", cow[2] > 90 ? "fed" : "hungry");
            picture.sees(
                    i % 2,
                    IntStream.range(0, 25)
                            .map(near -> (cow[1] + near / 5 - 2) * side + cow[0] + near % 5 - 2)
                            .filter(cell -> cell >= 0 && cell < hay.length && Math.abs(cell % side - cow[0]) <= 2)
                            .boxed()
                            .toList());
        }
        picture.number(0, "turn", turn);
        picture.number(0, "eaten", points[0], 0);
        picture.number(0, "eaten", points[1], 1);
    }
}
