package dev.hexpulse.examples.aic21;

import dev.hexpulse.harness.game.Strategy;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;

/** What one ant knows on a turn. On its first it has only its briefing, and its answer is not asked for. */
record Question(Briefing briefing, Optional<View> state) {
    /** Returns a bot that gets its mind at birth. */
    static Strategy<Question, Answer> mind(long seed, BiFunction<Briefing, Random, Strategy<View, Answer>> birth) {
        Map<Briefing, Strategy<View, Answer>> born = new HashMap<>();
        return question -> question.state()
                .map(
                        born.computeIfAbsent(question.briefing(), briefing -> birth.apply(briefing, new Random(seed)))
                                ::act)
                .orElse(Answer.NONE);
    }
}
