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

    /** The cure for a program without knobs. */
    public static final String HOW_TO_DECLARE_IN_A_PROGRAM = "declare one with Knob.whole or Knob.real and build it"
            + " again, or put {NAME} into its command and give --knob NAME=START:LOW..HIGH";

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

    /** Like {@link #find}, for a knob of a program whose command has no placeholder for it. */
    public static KnobContext.Range findInProgram(String bot, String name, List<KnobContext.Range> declared) {
        UsageException.require(
                !declared.isEmpty(),
                "the command of " + bot + " has no {" + name + "}, and the program reads no Knob, so that knob would"
                        + " have no effect; declare it with Knob.whole or Knob.real, or add {" + name
                        + "} where the value goes");
        try {
            return find(bot, name, declared);
        } catch (UsageException e) {
            throw new UsageException(e.getMessage() + ". If the program reads that knob only in some rounds, move it to"
                    + " a static field of the main class");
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
