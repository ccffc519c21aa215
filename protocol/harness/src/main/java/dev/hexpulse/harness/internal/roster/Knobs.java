package dev.hexpulse.harness.internal.roster;

import dev.hexpulse.harness.internal.knobs.KnobContext;
import dev.hexpulse.harness.internal.match.BotVariant;
import dev.hexpulse.harness.internal.terminal.UsageException;
import java.util.List;
import java.util.stream.Collectors;

/** Holds what users say of knobs against what a bot declares. */
public final class Knobs {
    /** The cure for a knob that is not found. */
    public static final String HOW_TO_DECLARE =
            "declare one with Knob.whole or Knob.real, in a field that is not static";

    private Knobs() {}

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

    /** Fails unless a knob can take a value. */
    public static void require(KnobContext.Range knob, double value) {
        if (value < knob.low() || value > knob.high() || (knob.isWhole() && value != Math.rint(value))) {
            throw new UsageException("the knob " + knob.name() + " takes a " + (knob.isWhole() ? "whole " : "")
                    + "number from " + BotVariant.text(knob.low()) + " to " + BotVariant.text(knob.high()) + ", not "
                    + BotVariant.text(value));
        }
    }
}
