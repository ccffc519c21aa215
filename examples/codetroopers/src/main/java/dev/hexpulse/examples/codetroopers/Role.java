package dev.hexpulse.examples.codetroopers;

/** The kinds of trooper. A squad has one of each of the first three, four or five. */
enum Role {
    COMMANDER,
    FIELD_MEDIC,
    SOLDIER,
    SNIPER,
    SCOUT
}
