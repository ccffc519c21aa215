package dev.hexpulse.examples.codetroopers;

import java.util.List;

/** How tall a trooper is. The protocol sends the index of the constant, as for all of the game's enums. */
enum Stance {
    PRONE(0),
    KNEELING(1),
    STANDING(2);

    /** Cover of a greater height hides it. */
    final int height;

    Stance(int height) {
        this.height = height;
    }

    Stance changedBy(int levels) {
        return List.of(values()).get(Math.max(0, Math.min(2, height + levels)));
    }
}
