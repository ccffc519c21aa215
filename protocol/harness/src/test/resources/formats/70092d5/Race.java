import dev.hexpulse.harness.Harness;
import dev.hexpulse.harness.game.*;
import dev.hexpulse.harness.picture.*;
import dev.hexpulse.harness.wire.Notation;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.memory.MapMemory;
import java.time.Duration;
import java.util.*;

/**
 * The source of today.jar, and of yesterday.jar with BOOST = 1. The release 70092d5 wrote the files beside it with these
 * jars. The files hold hashes of the class files, so never build the jars or write the files again.
 */
public class Race implements TurnGame<View, Integer> {
    private final int[] places = new int[2];
    private final Random luck;
    private int turn;

    Race(Start start) { luck = start.random(); }

    public static Harness<View, Integer> harness(int stride, int rest) {
        return Harness.of("race", Race::new)
                .thinkTime(Duration.ofMinutes(1))
                .bot("runner", () -> new Runner(stride))
                .bot("walker", () -> new Walker(new Hex(rest, 0), Knob.whole("pace", 1, 0, 9)))
                .transcripts(new Notation<>() {
                    public String writeView(View view, boolean first) { return "" + view.turn(); }
                    public View readView(String text, Optional<View> last) { return new View(Integer.parseInt(text)); }
                    public String writeAnswer(Integer steps) { return steps.toString(); }
                });
    }

    public static void main(String[] args) { harness(2, 1).launch(args); }

    public int seats() { return 2; }
    public boolean isOver() { return turn == 4; }
    public View view(int seat) { return new View(turn); }
    public long score(int team) { return places[team]; }

    public void step(Actions<Integer> steps) {
        Arrays.setAll(places, seat -> places[seat] + steps.get(seat).orElse(0) % 7 + luck.nextInt(3));
        turn++;
    }

    public void draw(Canvas canvas) {
        Picture<Hex> picture = canvas.pointyHexes();
        Hex.ORIGIN.disc(1).forEach(hex -> picture.ground(hex, Look.of("track").color("grey").glyph(Glyph.DASHES, "red")));
        picture.item(new Hex(turn / 2, 3), Look.of("cup"), 4 - turn);
        for (int team = 0; team < 2; team++) {
            Hex at = new Hex(places[team], team);
            picture.number(at, "place", places[team], team);
            picture.sees(team, at.disc(1));
            picture.piece("car", team, Look.of("car"), at)
                    .health(4 - turn, 4).carries(Look.of("fuel"), turn % 2).fact("lap", turn / 2).sight(2)
                    .walked(List.of(at.plus(new Hex(-1, 0)), at)).ordered(List.of(at.plus(new Hex(5, 0))))
                    .body(List.of(at.plus(new Hex(-1, 0)))).event("drive", "drives");
        }
    }
}

record View(int turn) {}

/** Holds an object of the SDK. */
class Runner implements Strategy<View, Integer> {
    private static final int BOOST = 2;
    private final MapMemory<Hex, String> memory = MapMemory.ofHexes(ground -> true);
    private final int stride;

    Runner(int stride) { this.stride = Knob.whole("stride", 3, 0, 9) + stride; }

    public Integer act(View view) { return stride + BOOST * view.turn() + memory.cells().size(); }

    public void draw(Canvas canvas) { canvas.pointyHexes().layer("plan").mark(Hex.ORIGIN, "gold").heat(Hex.ORIGIN, 0.5); }
}

/** Holds only plain values. */
record Walker(Hex rest, int pace) implements Strategy<View, Integer> {
    public Integer act(View view) { return pace + rest.q(); }
}
