package dev.hexpulse.protocol;

import dev.hexpulse.json.internal.JsonInput;
import dev.hexpulse.json.internal.JsonOutput;
import java.time.Instant;
import java.util.List;

/** Reads and writes a {@link Schedule} and a {@link Registration}. */
final class ScheduleJson {
    private ScheduleJson() {}

    static Schedule read(JsonInput in) {
        String eventId = "";
        List<Round> rounds = List.of();
        Instant now = Instant.EPOCH;
        for (JsonInput.Fields fields = in.object("now"); fields.next(); ) {
            switch (fields.name()) {
                case "eventId" -> eventId = in.string();
                case "rounds" -> rounds = in.list(ScheduleJson::readRound);
                case "now" -> now = in.instant();
                default -> in.skip();
            }
        }
        return Schedule.of(eventId, rounds, now);
    }

    static Round readRound(JsonInput in) {
        Round.Builder round = Round.builder();
        for (JsonInput.Fields fields = in.object("name", "startAt", "endAt", "duration", "status"); fields.next(); ) {
            switch (fields.name()) {
                case "name" -> round.name(in.string());
                case "startAt" -> round.startAt(in.instant());
                case "endAt" -> round.endAt(in.instant());
                case "duration" -> round.duration(in.seconds());
                case "status" -> round.status(in.string());
                case "repeat" -> round.repeat(in.integer());
                default -> in.skip();
            }
        }
        return round.build();
    }

    static void write(JsonOutput out, Schedule schedule) {
        out.object().field("eventId", schedule.eventId());
        out.name("rounds").list(schedule.rounds(), ScheduleJson::writeRound);
        out.field("now", schedule.now()).end();
    }

    static void writeRound(JsonOutput out, Round round) {
        out.object()
                .field("name", round.name())
                .field("startAt", round.startAt())
                .field("endAt", round.endAt())
                .field("duration", round.duration())
                .field("status", round.status())
                .field("repeat", round.repeat())
                .end();
    }

    static Registration readRegistration(JsonInput in) {
        Registration.Builder registration = Registration.builder();
        for (JsonInput.Fields fields = in.object("realm", "lobbyEndsIn"); fields.next(); ) {
            switch (fields.name()) {
                case "realm" -> registration.realm(in.string());
                case "name" -> registration.name(in.string());
                case "lobbyEndsIn" -> registration.lobbyEndsIn(in.seconds());
                case "nextTurn" -> registration.nextTurnIn(in.seconds());
                default -> in.skip();
            }
        }
        return registration.build();
    }

    static void writeRegistration(JsonOutput out, Registration registration) {
        out.object()
                .field("lobbyEndsIn", registration.lobbyEndsIn().toSeconds())
                .field("name", registration.name())
                .field("nextTurn", registration.nextTurnIn())
                .field("realm", registration.realm())
                .end();
    }
}
