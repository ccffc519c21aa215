import dev.hexpulse.harness.Harness;
import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.harness.game.Start;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.picture.Canvas;
import dev.hexpulse.harness.picture.Look;
import dev.hexpulse.harness.picture.Picture;
import dev.hexpulse.hexgrid.Hex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Two walkers race for gems. Both step at once, and a gem that both reach counts for both. */
final class Gems implements TurnGame<Gems.View, Hex> {
    private static final List<Hex> BOARD = Hex.ORIGIN.disc(6);

    /** What a bot sees. It answers with the hex to step on. */
    record View(Hex me, Hex rival, List<Hex> gems) {}

    private final Hex[] walkers = {new Hex(-6, 0), new Hex(6, 0)};
    private final long[] scores = new long[2];
    private final List<Hex> gems = new ArrayList<>(BOARD);
    private int turn;

    Gems(Start start) {
        Collections.shuffle(gems, start.random());
        gems.subList(15, gems.size()).clear();
    }

    @Override
    public int seats() {
        return 2;
    }

    @Override
    public boolean isOver() {
        return gems.isEmpty() || turn == 100;
    }

    @Override
    public View view(int seat) {
        return new View(walkers[seat], walkers[1 - seat], List.copyOf(gems));
    }

    @Override
    public void step(Actions<Hex> steps) {
        for (int seat = 0; seat < 2; seat++) {
            Hex step = steps.get(seat).orElse(walkers[seat]);
            if (step.distanceTo(walkers[seat]) == 1 && BOARD.contains(step)) {
                walkers[seat] = step;
            }
            scores[seat] += gems.contains(walkers[seat]) ? 1 : 0;
        }
        gems.removeAll(List.of(walkers));
        turn++;
    }

    @Override
    public long score(int team) {
        return scores[team];
    }

    @Override
    public void draw(Canvas canvas) {
        Picture<Hex> picture = canvas.pointyHexes();
        BOARD.forEach(hex -> picture.ground(hex, Look.of("floor")));
        gems.forEach(gem -> picture.item(gem, Look.of("gem")));
        for (int seat = 0; seat < 2; seat++) {
            picture.piece(seat, seat, Look.of("walker"), walkers[seat]);
        }
    }

    static Harness<View, Hex> harness() {
        return Harness.of("gems", Gems::new).bot("nearest", () -> Bots::nearest).bot("first", () -> Bots::first);
    }

    public static void main(String[] args) {
        harness().launch(args);
    }
}
