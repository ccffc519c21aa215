package dev.hexpulse.harness.internal.tuning;

import dev.hexpulse.harness.internal.knobs.KnobContext;
import dev.hexpulse.harness.internal.match.BotVariant;
import dev.hexpulse.harness.internal.usage.UsageException;
import java.util.List;
import java.util.stream.Collectors;

/** Checks the knob names and values that a user gives against the knobs that a bot declares. */
public final class KnobChecks {
    /** The cure for a knob that is not found. */
    public static final String HOW_TO_DECLARE =
            "declare one with Knob.whole or Knob.real, in a field that is not static";

    private KnobChecks() {}

    /** Returns the knob of this name, or fails with those that there are. */
    public static KnobContext.Range find(String bot, String name, List<KnobContext.Range> declared) {
        return declared.stream()
                .filter(knob -> knob.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new UsageException(bot + " has no knob '" + name + "'; "
                        + (declared.isEmpty()
                                ? HOW_TO_DECLARE
                                : "choose from "
                                        + declared.stream()
                                                .map(KnobContext.Range::name)
                                                .collect(Collectors.joining(", ")))));
    }

    /** Fails unless a program's command has the placeholder of a knob. */
    public static void requirePlaceholder(String knob, String command) {
        if (!command.contains("{" + knob + "}")) {
            throw new UsageException("the bot's command has no {" + knob
                    + "}, so that knob would have no effect; add it where the value goes");
        }
    }

    /** Fails unless a knob can take a value. */
    public static void require(KnobContext.Range knob, double value) {
        if (value < knob.low() || value > knob.high() || (knob.isWhole() && value != Math.rint(value))) {
            throw new UsageException("the knob " + knob.name() + " takes a " + (knob.isWhole() ? "whole " : "")
                    + "number from " + BotVariant.text(knob.low()) + " to " + BotVariant.text(knob.high()) + ", not "
                    + BotVariant.text(value));
        }
    }
}
