package dev.hexpulse.protocol;

import static dev.hexpulse.protocol.LogEventText.antPrefix;
import static dev.hexpulse.protocol.LogEventText.word;

import dev.hexpulse.hexgrid.Hex;

/** The meaning of one line of the event log. An event happens at the end of the turn that it names. */
public sealed interface LogEvent {
    /**
     * Reads one of the server's messages. It never throws: a text that it does not recognise becomes {@link Unknown}.
     */
    static LogEvent parse(String text) {
        return LogEventText.PARSER.read(text);
    }

    /** Returns the server's text, exactly as it was parsed. */
    String text();

    /** An event that happened to one of the team's ants. */
    sealed interface OfAnt extends LogEvent {
        /** Returns the turn at whose end it happened. */
        int turn();

        /** Returns the {@link Ant#id()}. */
        String antId();
    }

    /** The team's anthill was placed. {@code spot} is its main hex. */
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
            return antPrefix(this) + "moved from " + WireHex.format(from) + " to " + WireHex.format(to)
                    + (dirt > 0 ? " (dirt on path: " + dirt + ")" : "");
        }
    }

    /** An ant stopped before a hex of rock. */
    record BlockedByRock(int turn, String antId, Hex hex) implements OfAnt {
        @Override
        public String text() {
            return antPrefix(this) + "cannot move to " + WireHex.format(hex) + " Rock tile";
        }
    }

    /** An ant stopped before a hex that a teammate of the same kind stood on. */
    record BlockedByOwnAnt(int turn, String antId, Hex hex, String blockerId) implements OfAnt {
        @Override
        public String text() {
            return antPrefix(this) + "cannot move to " + WireHex.format(hex) + ", your own ant " + blockerId
                    + " with same type is there";
        }
    }

    /**
     * An ant stopped before an enemy or an enemy's anthill. Only the simulator writes this text; the real server's text
     * is not known.
     */
    record BlockedByEnemy(int turn, String antId, Hex hex) implements OfAnt {
        @Override
        public String text() {
            return antPrefix(this) + "cannot move to " + WireHex.format(hex) + ", enemy is there";
        }
    }

    /** An ant attacked an enemy. Only the simulator writes this text; the real server's text is not known. */
    record Attacked(int turn, String antId, Hex hex, int damage) implements OfAnt {
        @Override
        public String text() {
            return antPrefix(this) + "attacked " + WireHex.format(hex) + " for " + damage;
        }
    }

    /**
     * An ant stole nectar from a hex of an anthill. Only the simulator writes this text; the real server's text is not
     * known.
     */
    record Raided(int turn, String antId, int amount, Hex hex) implements OfAnt {
        @Override
        public String text() {
            return antPrefix(this) + "stole " + amount + " Nectar at " + WireHex.format(hex);
        }
    }

    /** An ant picked food up. */
    record Collected(int turn, String antId, int amount, FoodKind kind, Hex hex) implements OfAnt {
        @Override
        public String text() {
            return antPrefix(this) + "collected " + amount + " " + word(kind) + " at " + WireHex.format(hex);
        }
    }

    /** An ant delivered its food to the anthill. */
    record Delivered(int turn, String antId, int amount, FoodKind kind, int calories) implements OfAnt {
        @Override
        public String text() {
            return antPrefix(this) + "stocked up " + amount + " " + word(kind) + " (" + calories + " cal)";
        }
    }

    /** Acid damaged an ant. {@code health} is what the ant has left. */
    record DamagedByAcid(int turn, String antId, int health) implements OfAnt {
        @Override
        public String text() {
            return antPrefix(this) + "damaged by acid, health now " + health;
        }
    }

    /** Acid reduced an ant's health to 0. {@link Killed} follows a turn later. */
    record KilledByAcid(int turn, String antId) implements OfAnt {
        @Override
        public String text() {
            return antPrefix(this) + "killed by acid";
        }
    }

    /** A dead ant was taken off the map, on the turn after it died. */
    record Killed(int turn, String antId) implements OfAnt {
        @Override
        public String text() {
            return antPrefix(this) + "killed";
        }
    }

    /** A message that {@link #parse} does not recognise, kept unchanged. */
    record Unknown(String text) implements LogEvent {}
}
