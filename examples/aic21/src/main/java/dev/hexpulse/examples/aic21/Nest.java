package dev.hexpulse.examples.aic21;

import dev.hexpulse.pathfinding.Square;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** One team as the referee keeps it. */
final class Nest {
    /** One ant, and the program that plays it. */
    static final class Member {
        final Caste caste;
        final Function<View, Answer> mind;
        Square position;
        int health;
        Board.Pile load = NOTHING;
        int movesToSkip;

        /** An ant's first turn goes on its briefing. */
        boolean isNewborn = true;

        Member(Caste caste, Square position, int health, Function<View, Answer> mind) {
            this.caste = caste;
            this.position = position;
            this.health = health;
            this.mind = mind;
        }
    }

    static final Board.Pile NOTHING = new Board.Pile(Resource.NONE, 0);

    /** The tie-breaks, from the worse team to the better. */
    static final Comparator<Nest> STANDING = Comparator.<Nest>comparingInt(nest -> nest.health)
            .thenComparingInt(nest -> nest.ants.size())
            .thenComparingInt(nest -> nest.antsMade)
            .thenComparingInt(nest -> nest.soldiersMade)
            .thenComparingInt(nest -> nest.bread)
            .thenComparingInt(nest -> nest.grass);

    final Square base;
    final Function<Briefing, Function<View, Answer>> minds;
    final List<Member> ants = new ArrayList<>();
    final List<View.Chat> chat = new ArrayList<>();
    int health;
    int bread;
    int grass;
    int antsMade;
    int soldiersMade;
    int illegal;

    Nest(Square base, Function<Briefing, Function<View, Answer>> minds) {
        this.base = base;
        this.minds = minds;
    }

    /** The game has no score. This one follows its first two tie-breaks. */
    int score() {
        return 100 * health + Math.min(99, ants.size());
    }
}
