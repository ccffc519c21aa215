package dev.hexpulse.protocol;

import static dev.hexpulse.protocol.SentenceParser.number;

import java.util.Locale;
import java.util.stream.Stream;

/** The message patterns that {@link LogEvent#parse} recognises, and the log's words for the kinds of ant and food. */
final class LogEventText {
    private static final String ANT = "turn NUM: ant ID ";

    static final SentenceParser<LogEvent> PARSER = new SentenceParser<LogEvent>(LogEvent::text, LogEvent.Unknown::new)
            .with(
                    ANT + "moved from HEX to HEX(?: \\(dirt on path: NUM\\))?",
                    m -> new LogEvent.Moved(
                            number(m, 1),
                            m.group(2),
                            WireHex.parse(m, 3),
                            WireHex.parse(m, 5),
                            m.group(7) == null ? 0 : number(m, 7)))
            .with(
                    ANT + "cannot move to HEX Rock tile",
                    m -> new LogEvent.BlockedByRock(number(m, 1), m.group(2), WireHex.parse(m, 3)))
            .with(
                    ANT + "cannot move to HEX, your own ant ID with same type is there",
                    m -> new LogEvent.BlockedByOwnAnt(number(m, 1), m.group(2), WireHex.parse(m, 3), m.group(5)))
            .with(
                    ANT + "collected NUM ID at HEX",
                    m -> new LogEvent.Collected(
                            number(m, 1), m.group(2), number(m, 3), foodKind(m.group(4)), WireHex.parse(m, 5)))
            .with(
                    ANT + "stocked up NUM ID \\(NUM cal\\)",
                    m -> new LogEvent.Delivered(
                            number(m, 1), m.group(2), number(m, 3), foodKind(m.group(4)), number(m, 5)))
            .with(
                    ANT + "damaged by acid, health now NUM",
                    m -> new LogEvent.DamagedByAcid(number(m, 1), m.group(2), number(m, 3)))
            .with(
                    ANT + "cannot move to HEX, enemy is there",
                    m -> new LogEvent.BlockedByEnemy(number(m, 1), m.group(2), WireHex.parse(m, 3)))
            .with(
                    ANT + "attacked HEX for NUM",
                    m -> new LogEvent.Attacked(number(m, 1), m.group(2), WireHex.parse(m, 3), number(m, 5)))
            .with(
                    ANT + "stole NUM Nectar at HEX",
                    m -> new LogEvent.Raided(number(m, 1), m.group(2), number(m, 3), WireHex.parse(m, 4)))
            .with(ANT + "killed by acid", m -> new LogEvent.KilledByAcid(number(m, 1), m.group(2)))
            .with(ANT + "killed", m -> new LogEvent.Killed(number(m, 1), m.group(2)))
            .with("turn NUM: new ant spawned ID", m -> new LogEvent.Spawned(number(m, 1), antKind(m.group(2))))
            .with("turn NUM: spawn point at HEX", m -> new LogEvent.SpawnPoint(number(m, 1), WireHex.parse(m, 2)));

    private LogEventText() {}

    static String antPrefix(LogEvent.OfAnt event) {
        return "turn " + event.turn() + ": ant " + event.antId() + " ";
    }

    static String word(AntKind kind) {
        return kind == AntKind.FIGHTER ? "Soldier" : capitalized(kind);
    }

    static String word(FoodKind kind) {
        return capitalized(kind);
    }

    private static String capitalized(Enum<?> kind) {
        return kind.name().charAt(0) + kind.name().substring(1).toLowerCase(Locale.ROOT);
    }

    private static AntKind antKind(String word) {
        return Stream.of(AntKind.values())
                .filter(kind -> word(kind).equals(word))
                .findFirst()
                .orElse(AntKind.UNKNOWN);
    }

    private static FoodKind foodKind(String word) {
        return Stream.of(FoodKind.values())
                .filter(kind -> word(kind).equals(word))
                .findFirst()
                .orElse(FoodKind.UNKNOWN);
    }
}
