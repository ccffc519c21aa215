package dev.hexpulse.examples.jellybean;

import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.hexpulse.pathfinding.Square;
import dev.hexpulse.records.RecordJson;
import java.util.List;
import java.util.Optional;

/**
 * The game's request: the whole state on one tick, for one bean. The map is indexed by row first. An unknown or empty
 * enum value is read as a default, so that the bot can still answer.
 */
record Frame(
        String currentMatchId,
        int currentTick,
        List<List<Cell>> map,
        Player myPlayer,
        List<Player> otherPlayers,
        List<Bomb> bombs,
        List<Item> mapItems,
        Optional<String> randomEventState) {
    static final RecordJson JSON = RecordJson.SNAKE_CASE;
    static final int MAX_SIDE = 64;

    Frame {
        int width = map.isEmpty() ? 0 : map.get(0).size();
        if (width == 0 || Math.max(width, map.size()) > MAX_SIDE || map.stream().anyMatch(row -> row.size() != width)) {
            throw new IllegalArgumentException("map must be a rectangle with sides from 1 to the limit of " + MAX_SIDE);
        }
        Square at = myPlayer.position();
        if (at.x() < 0 || at.y() < 0 || at.x() >= width * Pixels.CELL || at.y() >= map.size() * Pixels.CELL) {
            throw new IllegalArgumentException("my_player is off the map");
        }
    }

    record Cell(
            Ground terrain,
            @JsonSetter(nulls = Nulls.AS_EMPTY) Team ownership,
            Optional<Integer> ownerId) {}

    enum Status {
        @JsonProperty("A")
        @JsonEnumDefaultValue
        ACTIVE,
        @JsonProperty("D")
        STUNNED
    }

    /** Only the first two have a documented meaning. */
    enum Effect {
        @JsonProperty("INV")
        INVULNERABLE,
        @JsonProperty("THB")
        THROUGH_BOMBS,
        @JsonProperty("LIT")
        LIGHTNING,
        @JsonProperty("SSW")
        SOUL_SWAP,
        @JsonProperty("RUN")
        SPRINT,
        @JsonProperty("FGT")
        FRENZY,
        @JsonEnumDefaultValue
        UNKNOWN
    }

    record Extra(Effect name, int expireAt) {}

    /** The position is that of its centre, in pixels. */
    record Player(
            int id,
            Optional<String> name,
            @JsonSetter(nulls = Nulls.AS_EMPTY) Team team,
            @JsonSetter(nulls = Nulls.AS_EMPTY) Status status,
            List<Extra> extraStatus,
            Square position,
            @JsonSetter(nulls = Nulls.AS_EMPTY) Direction direction,
            int bombPackCount,
            int sweetPotionCount,
            int agilityBootsCount) {
        boolean has(Effect effect, int tick) {
            return extraStatus.stream().anyMatch(extra -> extra.name() == effect && extra.expireAt() > tick);
        }
    }

    /** The position is a cell. */
    record Bomb(
            Square position,
            int ownerId,
            @JsonSetter(nulls = Nulls.AS_EMPTY) Team team,
            int range,
            int explodeAt) {
        static final int FUSE = 20;
    }

    enum ItemType {
        @JsonProperty("BP")
        BOMB_PACK,
        @JsonProperty("SP")
        POTION,
        @JsonProperty("AB")
        BOOTS,
        @JsonEnumDefaultValue
        UNKNOWN
    }

    /** The position is a cell. */
    record Item(@JsonSetter(nulls = Nulls.AS_EMPTY) ItemType type, Square position) {}

    /** Returns how many pixels this frame's bean moves in one tick at full speed. */
    int speed() {
        return Pixels.speed(myPlayer, bombs, this::ground);
    }

    boolean hasABombLeft() {
        return bombs.stream().filter(bomb -> bomb.ownerId() == myPlayer.id()).count()
                < Math.max(1, myPlayer.bombPackCount());
    }

    Frame inMatch(String id) {
        return new Frame(id, currentTick, map, myPlayer, otherPlayers, bombs, mapItems, randomEventState);
    }

    Cell cell(Square cell) {
        return map.get(cell.y()).get(cell.x());
    }

    /** Everything beyond the edge counts as a permanent block. */
    Ground ground(Square cell) {
        boolean inside = cell.x() >= 0
                && cell.y() >= 0
                && cell.y() < map.size()
                && cell.x() < map.get(0).size();
        return inside ? cell(cell).terrain() : Ground.PERMANENT;
    }
}
