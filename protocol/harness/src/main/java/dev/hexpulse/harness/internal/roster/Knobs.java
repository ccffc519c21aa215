package dev.hexpulse.harness.internal.roster;

import dev.hexpulse.harness.internal.knobs.Dial;
import dev.hexpulse.harness.internal.match.Variant;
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
    public static Dial.Range find(String bot, String name, List<Dial.Range> declared) {
        return declared.stream()
                .filter(knob -> knob.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new UsageException(bot + " has no knob '" + name + "'; "
                        + (declared.isEmpty()
                                ? HOW_TO_DECLARE
                                : "choose from "
                                        + declared.stream()
                                                .map(Dial.Range::name)
                                                .collect(Collectors.joining(", ")))));
    }

    /** Fails unless a knob can take a value. */
    public static void require(Dial.Range knob, double value) {
        if (value < knob.low() || value > knob.high() || (knob.isWhole() && value != Math.rint(value))) {
            throw new UsageException("the knob " + knob.name() + " takes a " + (knob.isWhole() ? "whole " : "")
                    + "number from " + Variant.text(knob.low()) + " to " + Variant.text(knob.high()) + ", not "
                    + Variant.text(value));
        }
    }
}
