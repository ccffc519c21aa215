package dev.hexpulse.examples.aic21;

import dev.hexpulse.harness.game.Strategy;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;

/** What one ant receives on a turn. On its first turn it gets only the briefing, and its answer is ignored. */
record AntInput(Briefing briefing, Optional<View> state) {
    /**
     * Returns a bot that calls {@code factory} as soon as it has its briefing, and passes each view on to the result.
     */
    static Strategy<AntInput, Answer> createdOnBriefing(
            long seed, BiFunction<Briefing, Random, Strategy<View, Answer>> factory) {
        Map<Briefing, Strategy<View, Answer>> created = new HashMap<>();
        return question -> question.state()
                .map(
                        created.computeIfAbsent(
                                question.briefing(), briefing -> factory.apply(briefing, new Random(seed)))::act)
                .orElse(Answer.NONE);
    }
}
