package dev.hexpulse.harness.run;

import dev.hexpulse.harness.internal.match.BotVariant;
import dev.hexpulse.harness.internal.match.Participant;
import dev.hexpulse.harness.internal.match.RoundRecord;
import dev.hexpulse.harness.internal.tournament.MatchExecutor;
import dev.hexpulse.harness.internal.tuning.KnobProbe;
import dev.hexpulse.json.internal.Excerpt;
import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashSet;

/** Lets a {@link KnobProbe} play its round on the referee of a competition. */
final class ProgramKnobs {
    private static final RoundRecord.Key TRIAL_ROUND = new RoundRecord.Key(1, 0);

    private ProgramKnobs() {}

    /** Fails if a program is entered with a value for a knob that it lacks, or with one outside the knob's range. */
    static void checkValues(Competition<?> competition) throws IOException, InterruptedException {
        for (Participant<?> bot : new LinkedHashSet<>(competition.bots)) {
            if (bot instanceof Participant.External<?> program) {
                probe(competition, program.name(), program.command()).checkValues();
            }
        }
    }

    static KnobProbe probe(Competition<?> competition, String name, String command) {
        return new KnobProbe(Excerpt.of(name), command, listing -> {
            try (MatchExecutor executor = competition.executorOfOnly(name, listing)) {
                return executor.play(
                        TRIAL_ROUND, Collections.nCopies(executor.setup().teams(), BotVariant.of(name)));
            }
        });
    }
}
