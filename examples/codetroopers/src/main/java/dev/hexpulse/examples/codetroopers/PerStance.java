package dev.hexpulse.examples.codetroopers;

/** A figure that depends on the stance, in the order of the wire. */
record PerStance<T>(T standing, T kneeling, T prone) {
    T in(Stance stance) {
        return switch (stance) {
            case STANDING -> standing;
            case KNEELING -> kneeling;
            case PRONE -> prone;
        };
    }
}
