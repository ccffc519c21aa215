package dev.hexpulse.harness.internal.transcript;

import dev.hexpulse.json.internal.JsonInput;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A line of a transcript after its header. Which fields it has tells its kind: the game, a seat's bot, a view or an
 * answer.
 */
public record TranscriptLine(
        int seat,
        int turn,
        long seed,
        @Nullable String game,
        @Nullable String bot,
        @Nullable String view,
        @Nullable String answer) {
    /** Reads one, and skips the keys that it does not know. */
    public static TranscriptLine read(JsonInput in) {
        Map<String, String> texts = new HashMap<>();
        int seat = 0;
        int turn = 0;
        long seed = 0;
        for (JsonInput.Fields fields = in.object(); fields.next(); ) {
            switch (fields.name()) {
                case "seat" -> seat = in.integer();
                case "turn" -> turn = in.integer();
                case "seed" -> seed = in.longInteger();
                case "game", "bot", "view", "answer" -> texts.put(fields.name(), in.string());
                default -> in.skip();
            }
        }
        return new TranscriptLine(
                seat, turn, seed, texts.get("game"), texts.get("bot"), texts.get("view"), texts.get("answer"));
    }
}
