package dev.hexpulse.examples.jellybean;

import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.hexpulse.examples.kit.Json;
import dev.hexpulse.pathfinding.Square;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.PropertyNamingStrategies;

/** The request: the whole game on one tick, for one bean. The map is indexed by row first. */
record Frame(
        String currentMatchId,
        int currentTick,
        List<List<Cell>> map,
        Player myPlayer,
        List<Player> otherPlayers,
        List<Bomb> bombs,
        List<Item> mapItems,
        Optional<String> randomEventState) {
    static final Json JSON = new Json(mapper -> mapper.propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE));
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

    record Cell(Ground terrain, Team ownership, Optional<Integer> ownerId) {}

    enum Status {
        @JsonProperty("A")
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
            Team team,
            Status status,
            List<Extra> extraStatus,
            Square position,
            Direction direction,
            int bombPackCount,
            int sweetPotionCount,
            int agilityBootsCount) {
        boolean has(Effect effect, int tick) {
            return extraStatus.stream().anyMatch(extra -> extra.name() == effect && extra.expireAt() > tick);
        }
    }

    /** The position is a cell. */
    record Bomb(Square position, int ownerId, Team team, int range, int explodeAt) {
        static final int FUSE = 20;
    }

    enum Gift {
        @JsonProperty("BP")
        BOMB_PACK,
        @JsonProperty("SP")
        POTION,
        @JsonProperty("AB")
        BOOTS
    }

    /** The position is a cell. */
    record Item(Gift type, Square position) {}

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
