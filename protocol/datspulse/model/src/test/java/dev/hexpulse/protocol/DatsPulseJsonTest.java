package dev.hexpulse.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hexpulse.hexgrid.Hex;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DatsPulseJsonTest {
    static final String ARENA = """
            {"ants":[{"q":0,"r":-1,"type":2,"health":80,"id":"a","lastMove":[{"q":0,"r":-1}],"move":[{"q":1,"r":0}],\
            "food":{"type":2,"amount":1},"lastAttack":{"q":1,"r":-1},"lastEnemyAnt":"e"},\
            {"q":3,"r":3,"type":0,"health":0,"id":"b","food":{"type":0,"amount":0}}],\
            "enemies":[{"q":1,"r":-1,"type":1,"attack":70,"health":160,"food":{"type":0,"amount":0},"id":"e"},\
            {"q":2,"r":-1,"type":0,"attack":30,"health":130,"food":{"type":1,"amount":8}}],\
            "map":[{"q":0,"r":-1,"cost":2,"type":3}],"food":[{"q":4,"r":5,"type":1,"amount":15}],\
            "turnNo":7,"nextTurnIn":1.473,"home":[{"q":3,"r":3}],"score":120,"spot":{"q":3,"r":3}}""";

    static final List<Arguments> MESSAGES = List.of(
            Arguments.of(Arena.class, ARENA),
            Arguments.of(MoveReply.class, ARENA.replaceAll("}$", ",\"errors\":[\"ant b is dead\",\"something new\"]}")),
            Arguments.of(MoveRequest.class, """
                    {"moves":[{"ant":"a","path":[{"q":-3,"r":-5}]},{"ant":"b","path":[]}]}"""),
            Arguments.of(Registration.class, """
                    {"lobbyEndsIn":-12,"name":"Ünï","nextTurn":0.25,"realm":"practice-1"}"""),
            Arguments.of(Logs.class, """
                    [{"message":"hello","time":"2025-07-11T18:32:32.21305Z"}]"""),
            Arguments.of(Schedule.class, """
                    {"eventId":"x","rounds":[{"name":"one","startAt":"2025-07-11T18:00:00Z",\
                    "endAt":"2025-07-11T18:15:00Z","duration":900,"status":"active","repeat":0}],\
                    "now":"2025-07-11T18:01:00.000000001Z"}"""),
            Arguments.of(ApiError.class, "{\"code\":3,\"message\":\"no active game\"}"),
            Arguments.of(ApiError.class, "{\"error\":\"not authorized\",\"errCode\":14}"),
            Arguments.of(ApiError.class, "{\"code\":3,\"errors\":[\"one\",\"two\"]}"));

    static List<Arguments> messages() {
        return MESSAGES;
    }

    @ParameterizedTest
    @MethodSource("messages")
    void everyMessageIsWrittenBackUnchanged(Class<?> type, String json) {
        assertThat(DatsPulseJson.write(DatsPulseJson.read(json, type))).isEqualTo(json);
    }

    @ParameterizedTest
    @MethodSource("messages")
    void anUnknownFieldIsIgnoredInEveryObject(Class<?> type, String json) {
        String extended = json.replace("{", "{\"new\":{\"q\":[\"x\",{}]},");
        assertThat(DatsPulseJson.read(extended, type)).isEqualTo(DatsPulseJson.read(json, type));
    }

    @ParameterizedTest
    @MethodSource("messages")
    void aMessageCutAnywhereIsUnreadable(Class<?> type, String json) {
        for (int length = 0; length < json.length(); length++) {
            String cut = json.substring(0, length);
            assertThatThrownBy(() -> DatsPulseJson.read(cut, type)).isInstanceOf(UnreadableJsonException.class);
        }
    }

    @Test
    void jsonValuesBecomeTypedOnes() {
        Arena arena = DatsPulseJson.read(ARENA, Arena.class);
        assertThat(arena.ants().get(0).position()).isEqualTo(new Hex(1, -1));
        assertThat(arena.ants().get(0).kind()).isEqualTo(AntKind.SCOUT);
        assertThat(arena.ants().get(0).load()).isEqualTo(Load.of(FoodKind.BREAD, 1));
        assertThat(arena.ants()).extracting(Ant::isAlive).containsExactly(true, false);
        assertThat(arena.enemies()).extracting(Enemy::id).containsExactly(Optional.of("e"), Optional.empty());
        assertThat(arena.tiles()).containsExactly(Tile.of(new Hex(1, -1), TileKind.DIRT, 2));
        assertThat(arena.nextTurnIn()).isEqualTo(Duration.ofMillis(1473));
    }

    @Test
    void anUnknownKindCodeSurvivesARoundTrip() {
        String json = ARENA.replaceAll("\"type\":\\d", "\"type\":42");
        Arena arena = DatsPulseJson.read(json, Arena.class);
        assertThat(arena.ants().get(0).kind()).isEqualTo(AntKind.UNKNOWN);
        assertThat(arena.tiles().get(0).kind()).isEqualTo(TileKind.UNKNOWN);
        assertThat(arena.food().get(0).kind()).isEqualTo(FoodKind.UNKNOWN);
        assertThat(DatsPulseJson.write(arena)).isEqualTo(json);
    }

    @Test
    void aNullOrMissingListIsEmpty() {
        String json = "{\"ants\":null,\"turnNo\":0,\"nextTurnIn\":0,\"score\":0,\"spot\":{\"q\":0,\"r\":0}}";
        assertThat(DatsPulseJson.read(json, Arena.class).isEmpty()).isTrue();
        assertThat(DatsPulseJson.read(json, MoveReply.class).errors()).isEmpty();
        assertThat(DatsPulseJson.read("null", Logs.class).entries()).isEmpty();
        assertThat(DatsPulseJson.read("{}", MoveRequest.class).moves()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "health":0,       |                      | $.ants[1].health       | required field is missing
            "turnNo":7        | "turnNo":null        | $.turnNo               | required field is missing
            "health":160      | "health":"160"       | $.enemies[0].health    | but found the string "160"
            "amount":15       | "amount":1.5         | $.food[0].amount       | expected a whole number, but found 1.5
            "score":120       | "score":3000000000   | $.score                | outside the range
            "id":"b"          | "id":7               | $.ants[1].id           | expected a string
            "move":[{"q":1,   | "move":[{"q":[],     | $.ants[0].move[0].q    | but found an array
            "move":[          | "move":[null,        | $.ants[0].move[0]      | expected an object, but found null
            "spot":{"q":3     | "spot":{"q":-1000001 | $.spot.q               | beyond the limit of +/-1,000,000
            "nextTurnIn":1.473| "nextTurnIn":1e400   | $.nextTurnIn           | too long a time
            """)
    void aFaultIsReportedWithItsPath(String good, String bad, String path, String problem) {
        String json = ARENA.replace(good, bad == null ? "" : bad);
        assertThatExceptionOfType(UnreadableJsonException.class)
                .isThrownBy(() -> DatsPulseJson.read(json, Arena.class))
                .withMessageStartingWith(path + ": ")
                .withMessageContaining(problem);
    }

    @Test
    void aDocumentPastALimitIsRefusedByName() {
        assertThatThrownBy(
                        () -> DatsPulseJson.read("{\"x\":" + "[".repeat(64) + "]".repeat(64) + "}", MoveRequest.class))
                .hasMessageContaining("deeper than the limit of 64");
        assertThat(DatsPulseJson.read("{\"x\":" + "[".repeat(63) + "]".repeat(63) + "}", MoveRequest.class)
                        .moves())
                .isEmpty();
        assertThatThrownBy(() -> DatsPulseJson.read("{\"x\":\"" + "я".repeat(8 << 20) + "\"}", MoveRequest.class))
                .hasMessageContaining("limit of 16 MiB");
    }

    @Test
    void textAfterTheDocumentIsRefused() {
        assertThatThrownBy(() -> DatsPulseJson.read("{} {}", MoveRequest.class))
                .hasMessageContaining("more text follows");
    }

    @Test
    void aTypeThatIsNoMessageIsRefusedWithTheChoices() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DatsPulseJson.write("x"))
                .withMessageContaining("Arena");
    }

    @Property(seed = "1")
    void anyHexWithinTheLimitSurvivesARoundTrip(
            @ForAll @IntRange(min = -1_000_000, max = 1_000_000) int col,
            @ForAll @IntRange(min = -1_000_000, max = 1_000_000) int row) {
        MoveRequest request = MoveRequest.of(List.of(Move.of("a", List.of(Hex.fromOddR(col, row)))));
        String json = DatsPulseJson.write(request);
        assertThat(json).contains("{\"q\":" + col + ",\"r\":" + row + "}");
        assertThat(DatsPulseJson.read(json, MoveRequest.class)).isEqualTo(request);
    }
}
