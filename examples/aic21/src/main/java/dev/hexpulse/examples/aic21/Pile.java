package dev.hexpulse.examples.aic21;

/** What lies on a cell, or what a worker carries. */
record Pile(Resource kind, int amount) {
    static final Pile NOTHING = new Pile(Resource.NONE, 0);

    Pile plus(int more) {
        return new Pile(kind, amount + more);
    }
}
