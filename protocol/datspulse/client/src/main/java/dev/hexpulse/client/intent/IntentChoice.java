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

/** One action in an {@link Intent}'s list of choices. */
sealed interface IntentChoice {
    /** Returns a verb phrase for explanations, such as "go home". */
    default String describe() {
        return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    record GoTo(Hex hex, int range) implements IntentChoice {
        @Override
        public String describe() {
            return (range == 0 ? "go to " : "go near ") + WireHex.format(hex);
        }
    }

    /**
     * Go to the nearest of some things. Several ants can go to one pile while it has food for them. Any other thing is
     * a post: a hex for one ant of each kind.
     *
     * @param isAllFood whether the things are exactly {@link World#food()}
     */
    record Nearest(List<? extends Located> things, boolean hasPosts, boolean isAllFood) implements IntentChoice {
        Nearest(List<? extends Located> things, World world) {
            // This is fast for the world's own list, because equals compares the references first.
            this(
                    things,
                    !things.equals(world.food()) && !things.stream().allMatch(Food.class::isInstance),
                    things.equals(world.food()));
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

    record Gather() implements IntentChoice {}

    record Home() implements IntentChoice {
        @Override
        public String describe() {
            return "go home";
        }
    }

    record Explore() implements IntentChoice {}

    record Attack(List<Enemy> enemies) implements IntentChoice {}

    record Raid(List<Anthill> anthills) implements IntentChoice {}

    record Flee() implements IntentChoice {}

    record Hold() implements IntentChoice {}

    /** Walk a given path. A verbatim path is sent unchecked, even if the server will reject it. */
    record Walk(List<Hex> path, boolean verbatim) implements IntentChoice {
        @Override
        public String describe() {
            return "walk a given path";
        }
    }
}
