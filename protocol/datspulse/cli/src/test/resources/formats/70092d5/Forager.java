import dev.hexpulse.cli.Launcher;
import dev.hexpulse.client.*;
import dev.hexpulse.harness.game.Knob;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.pathfinding.*;

/**
 * The source of forager.jar. The release 70092d5 wrote the files beside it with that jar. The files hold hashes of the
 * class file, so never build the jar or write the files again.
 */
public class Forager implements Bot {
    private final Pathfinder<Hex> finder;
    private final int idleTurns;

    Forager(int cost, int idleTurns) {
        finder = Pathfinder.on(CostMap.of(Grids.hexRectangle(3, 3), hex -> cost));
        this.idleTurns = Knob.whole("idle", idleTurns, 0, 9);
    }

    public static Launcher launcher(int cost) {
        return Launcher.with("early", () -> new Forager(cost, 0)).and("late", () -> new Forager(cost, 5));
    }

    public static void main(String[] args) { launcher(1).launch(args); }

    public void play(Turn turn) {
        if (turn.number() > idleTurns) {
            turn.ants().forEach(ant -> {
                if (ant.isLoaded()) { turn.send(ant).home(); } else { turn.send(ant).gather().orExplore(); }
            });
        }
    }
}
