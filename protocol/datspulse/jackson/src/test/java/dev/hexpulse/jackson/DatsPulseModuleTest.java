package dev.hexpulse.jackson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.DatsPulseJson;
import dev.hexpulse.protocol.Enemy;
import dev.hexpulse.protocol.Food;
import dev.hexpulse.protocol.Load;
import dev.hexpulse.protocol.LogEvent;
import dev.hexpulse.protocol.Move;
import dev.hexpulse.protocol.OrderError;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.Tile;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.json.JsonMapper;

class DatsPulseModuleTest {
    private static final JsonMapper MAPPER =
            JsonMapper.builder().findAndAddModules().build();
    private static final String ARENA = """
        {"ants":[{"q":3,"r":-1,"type":0,"health":130,"id":"a","lastMove":[{"q":3,"r":-1}],\
        "food":{"type":1,"amount":8}}],\
        "enemies":[{"q":4,"r":-1,"type":9,"attack":70,"health":180,"food":{"type":0,"amount":0},"id":"e"}],\
        "map":[{"q":3,"r":-1,"cost":1,"type":2}],"food":[{"q":3,"r":-1,"type":1,"amount":2}],\
        "turnNo":7,"nextTurnIn":1.47,"home":[{"q":0,"r":0}],"score":120,"spot":{"q":0,"r":0}}""";
    private static final Arena SEEN = DatsPulseJson.read(ARENA, Arena.class);

    record Saved(
            Arena lastArena,
            Map<String, Ant> ants,
            List<Enemy> enemies,
            Tile tile,
            Optional<Food> pile,
            Load load,
            Move move,
            OrderError error,
            LogEvent event,
            Hex target,
            Rules rules) {}

    @Test
    void readsAndWritesTheServersFormat() {
        assertThat(MAPPER.readValue(ARENA, Arena.class)).isEqualTo(SEEN);
        assertThat(MAPPER.writeValueAsString(SEEN)).isEqualTo(ARENA);
    }

    @Test
    void aHugeExponentIsAnErrorOfJacksonWithItsPlace() {
        assertThatThrownBy(() -> MAPPER.readValue("{\n\"score\":0.75443E54376104688}", Arena.class))
                .isInstanceOfSatisfying(
                        JacksonException.class,
                        e -> assertThat(e.getLocation().getLineNr()).isEqualTo(2))
                .hasMessageContaining("exponent is out of range");
    }

    @Test
    void messagesAndTheirPartsGoInsideAUsersOwnState() {
        Ant ant = SEEN.ants().get(0);
        Saved saved = new Saved(
                SEEN,
                Map.of("a", ant),
                SEEN.enemies(),
                SEEN.tiles().get(0),
                Optional.of(SEEN.food().get(0)),
                ant.load(),
                Move.of("a", ant.lastMove()),
                new OrderError.Dead("a"),
                new LogEvent.Killed(3, "a"),
                new Hex(5, -7),
                Rules.TEST_ROUNDS);
        JsonMapper snake = MAPPER.rebuild()
                .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                .build();
        String text = snake.writerWithDefaultPrettyPrinter().writeValueAsString(saved);
        assertThat(text).contains("last_arena", "\"turnNo\" : 7");
        assertThat(snake.readValue(text, Saved.class)).isEqualTo(saved);
    }

    @Test
    void goesThroughATreeExactToTheNanosecond() {
        Arena late = DatsPulseJson.read(ARENA.replace("1.47", "0.000000005"), Arena.class);
        JsonNode tree = MAPPER.valueToTree(late);
        assertThat(tree.at("/ants/0/health").asInt()).isEqualTo(130);
        assertThat(MAPPER.treeToValue(tree, Arena.class)).isEqualTo(late);
        assertThat(MAPPER.treeToValue(MAPPER.readTree(ARENA), Arena.class)).isEqualTo(SEEN);
    }

    @Test
    void aFaultNamesItsPlaceInTheMessageAndInTheUsersType() {
        assertThatThrownBy(
                        () -> MAPPER.readValue("{\"lastArena\":" + ARENA.replace("130", "\"50%\"") + "}", Saved.class))
                .isInstanceOf(MismatchedInputException.class)
                .hasMessageContainingAll("Arena at $.ants[0].health", "lastArena");
    }

    @Test
    void knowsEveryTypeThatDatsPulseJsonDoes() throws ClassNotFoundException {
        String refusal = catchThrowable(() -> DatsPulseJson.write("no message")).getMessage();
        List<String> names = List.of(refusal.replaceFirst(".*: ", "").split(", "));
        assertThat(names).contains("Arena", "Ant");
        for (String name : names) {
            Class<?> type = Class.forName("dev.hexpulse.protocol." + name);
            assertThatThrownBy(() -> MAPPER.readValue("true", type)).hasMessageContaining(name + " at $: ");
        }
    }
}
