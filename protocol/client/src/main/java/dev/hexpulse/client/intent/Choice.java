package dev.hexpulse.client.intent;

import dev.hexpulse.client.world.Anthill;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Enemy;
import dev.hexpulse.protocol.Located;
import dev.hexpulse.protocol.WireHex;
import java.util.List;
import java.util.Locale;

/** One thing that an ant may be asked to do. */
sealed interface Choice {
    /** Returns the words for it in an explanation. */
    default String describe() {
        return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    record GoTo(Hex hex, int range) implements Choice {
        @Override
        public String describe() {
            return (range == 0 ? "go to " : "go near ") + WireHex.format(hex);
        }
    }

    /** Things that are piles are shared out, and the others are just places. */
    record Nearest(List<? extends Located> things) implements Choice {
        @Override
        public String describe() {
            return "go to the nearest";
        }
    }

    record Gather() implements Choice {}

    record Home() implements Choice {
        @Override
        public String describe() {
            return "go home";
        }
    }

    record Explore() implements Choice {}

    record Attack(List<Enemy> enemies) implements Choice {}

    record Raid(List<Anthill> anthills) implements Choice {}

    record Flee() implements Choice {}

    record Hold() implements Choice {}

    /** A path that is verbatim is sent even if the server will drop it. */
    record Walk(List<Hex> path, boolean verbatim) implements Choice {
        @Override
        public String describe() {
            return "walk a given path";
        }
    }
}
