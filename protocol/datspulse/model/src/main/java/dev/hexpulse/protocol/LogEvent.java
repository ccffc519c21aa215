package dev.hexpulse.protocol;

import static dev.hexpulse.protocol.LogEventPhrases.about;
import static dev.hexpulse.protocol.LogEventPhrases.word;

import dev.hexpulse.hexgrid.Hex;

/** What a line of the event log says. Its turn is the one whose end brought the event about. */
public sealed interface LogEvent {
    /** Reads one of the server's messages. It never fails: other wording becomes {@link Unknown}. */
    static LogEvent parse(String text) {
        return LogEventPhrases.BOOK.read(text);
    }

    /** Returns the server's wording, exactly as it was parsed. */
    String text();

    /** An event that befell one of the team's ants. */
    sealed interface OfAnt extends LogEvent {
        /** Returns the turn at whose end it happened. */
        int turn();

        /** Returns the {@link Ant#id()}. */
        String antId();
    }

    /** The team's anthill was placed, with this as its main hex. */
    record SpawnPoint(int turn, Hex spot) implements LogEvent {
        @Override
        public String text() {
            return "turn " + turn + ": spawn point at " + WireHex.format(spot);
        }
    }

    /** An ant was born. The server does not give its id. */
    record Spawned(int turn, AntKind kind) implements LogEvent {
        @Override
        public String text() {
            return "turn " + turn + ": new ant spawned " + word(kind);
        }
    }

    /** An ant walked, and entered {@code dirt} hexes of dirt on the way. */
    record Moved(int turn, String antId, Hex from, Hex to, int dirt) implements OfAnt {
        @Override
        public String text() {
            return about(this) + "moved from " + WireHex.format(from) + " to " + WireHex.format(to)
                    + (dirt > 0 ? " (dirt on path: " + dirt + ")" : "");
        }
    }

    /** An ant stopped before a hex of rock. */
    record BlockedByRock(int turn, String antId, Hex hex) implements OfAnt {
        @Override
        public String text() {
            return about(this) + "cannot move to " + WireHex.format(hex) + " Rock tile";
        }
    }

    /** An ant stopped before a hex that a teammate of the same kind stood on. */
    record BlockedByOwnAnt(int turn, String antId, Hex hex, String blockerId) implements OfAnt {
        @Override
        public String text() {
            return about(this) + "cannot move to " + WireHex.format(hex) + ", your own ant " + blockerId
                    + " with same type is there";
        }
    }

    /**
     * An ant stopped before an enemy or an enemy's anthill. The wording is the simulator's: the real one is not known.
     */
    record BlockedByEnemy(int turn, String antId, Hex hex) implements OfAnt {
        @Override
        public String text() {
            return about(this) + "cannot move to " + WireHex.format(hex) + ", enemy is there";
        }
    }

    /** An ant struck an enemy. The wording is the simulator's: the real one is not known. */
    record Attacked(int turn, String antId, Hex hex, int damage) implements OfAnt {
        @Override
        public String text() {
            return about(this) + "attacked " + WireHex.format(hex) + " for " + damage;
        }
    }

    /** An ant stole nectar from a hex of an anthill. The wording is the simulator's: the real one is not known. */
    record Raided(int turn, String antId, int amount, Hex hex) implements OfAnt {
        @Override
        public String text() {
            return about(this) + "stole " + amount + " Nectar at " + WireHex.format(hex);
        }
    }

    /** An ant picked food up. */
    record Collected(int turn, String antId, int amount, FoodKind kind, Hex hex) implements OfAnt {
        @Override
        public String text() {
            return about(this) + "collected " + amount + " " + word(kind) + " at " + WireHex.format(hex);
        }
    }

    /** An ant brought its load home. */
    record Delivered(int turn, String antId, int amount, FoodKind kind, int calories) implements OfAnt {
        @Override
        public String text() {
            return about(this) + "stocked up " + amount + " " + word(kind) + " (" + calories + " cal)";
        }
    }

    /** Acid hurt an ant, and left it with this health. */
    record DamagedByAcid(int turn, String antId, int health) implements OfAnt {
        @Override
        public String text() {
            return about(this) + "damaged by acid, health now " + health;
        }
    }

    /** Acid took the last of an ant's health. {@link Killed} follows a turn later. */
    record KilledByAcid(int turn, String antId) implements OfAnt {
        @Override
        public String text() {
            return about(this) + "killed by acid";
        }
    }

    /** A dead ant was taken off the map, on the turn after it died. */
    record Killed(int turn, String antId) implements OfAnt {
        @Override
        public String text() {
            return about(this) + "killed";
        }
    }

    /** A message in any other wording, kept as it is. */
    record Unknown(String text) implements LogEvent {}
}
