package dev.hexpulse.examples.codetroopers;

/** What a bonus holds. A trooper carries at most one of each. */
enum Item {
    GRENADE,
    MEDIKIT,
    FIELD_RATION
}
