package dev.hexpulse.simulator;

/** The food on each cell, nectar on anthills included. Kinds are the protocol's codes, so an unknown one is kept. */
final class FoodPiles {
    private final int[] kinds;
    private final int[] amounts;

    FoodPiles(int slots) {
        kinds = new int[slots];
        amounts = new int[slots];
    }

    FoodPiles(FoodPiles other) {
        kinds = other.kinds.clone();
        amounts = other.amounts.clone();
    }

    int kind(int cell) {
        return kinds[cell];
    }

    int amount(int cell) {
        return amounts[cell];
    }

    /** Tells whether food of a kind can be put here: a cell holds one kind only. */
    boolean accepts(int cell, int kind) {
        return amounts[cell] == 0 || kinds[cell] == kind;
    }

    void add(int cell, int kind, int amount) {
        kinds[cell] = kind;
        amounts[cell] += amount;
    }

    /** Takes up to the wanted units, and returns how many there were. */
    int take(int cell, int wanted) {
        int taken = Math.min(wanted, amounts[cell]);
        amounts[cell] -= taken;
        return taken;
    }
}
