package dev.hexpulse.examples.codetroopers;

/** A value that depends on the stance. The fields are in the protocol's order. */
record PerStance<T>(T standing, T kneeling, T prone) {
    T in(Stance stance) {
        return switch (stance) {
            case STANDING -> standing;
            case KNEELING -> kneeling;
            case PRONE -> prone;
        };
    }
}
