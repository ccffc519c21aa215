import dev.hexpulse.hexgrid.Hex;
import java.util.Collections;
import java.util.Comparator;

/**
 * Two bots, each a function from a view to an action. For a bot that remembers earlier turns, write a class that
 * implements {@code Strategy}.
 */
final class Bots {
    private Bots() {}

    static Hex nearest(Gems.View view) {
        return towards(view, Collections.min(view.gems(), Comparator.comparingInt(view.me()::distanceTo)));
    }

    static Hex first(Gems.View view) {
        return towards(view, view.gems().get(0));
    }

    private static Hex towards(Gems.View view, Hex gem) {
        return gem.equals(view.me()) ? gem : view.me().lineTo(gem).get(1);
    }
}
