package dev.hexpulse.client.intent;

import dev.hexpulse.client.world.Anthill;
import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Enemy;
import dev.hexpulse.protocol.Food;
import dev.hexpulse.protocol.Located;
import dev.hexpulse.protocol.WireHex;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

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

    /** Things that are piles are shared out by their food. The others are posts, each for one ant of a kind. */
    record Nearest(List<? extends Located> things, boolean hasPosts, boolean isAllFood) implements Choice {
        Nearest(List<? extends Located> things, World world) {
            // The world's own list is equal to itself at once.
            this(things, !things.equals(world.food()) && anyPost(things), things.equals(world.food()));
        }

        private static boolean anyPost(List<? extends Located> things) {
            for (Located thing : things) {
                if (!(thing instanceof Food)) {
                    return true;
                }
            }
            return false;
        }

        Stream<Hex> posts() {
            return hasPosts
                    ? things.stream().filter(thing -> !(thing instanceof Food)).map(Located::position)
                    : Stream.empty();
        }

        boolean hasPostAt(Hex hex) {
            return hasPosts && posts().anyMatch(hex::equals);
        }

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
