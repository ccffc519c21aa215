package dev.hexpulse.protocol;

import dev.hexpulse.json.internal.JsonInput;
import dev.hexpulse.json.internal.JsonOutput;
import java.util.function.Consumer;

/** Reads and writes ants and enemies. It writes the fields in the server's order. */
final class UnitJson {
    private UnitJson() {}

    static Ant readAnt(JsonInput in) {
        Ant.Builder ant = Ant.builder();
        Consumer<String> field = name -> {
            switch (name) {
                case "type" -> ant.kindCode(in.integer());
                case "health" -> ant.health(in.integer());
                case "id" -> ant.id(in.string());
                case "lastMove" -> ant.lastMove(in.list(HexJson::read));
                case "move" -> ant.move(in.list(HexJson::read));
                case "food" -> ant.load(readLoad(in));
                case "lastAttack" -> ant.lastAttack(HexJson.read(in));
                case "lastEnemyAnt" -> ant.lastEnemyAnt(in.string());
                default -> in.skip();
            }
        };
        return ant.position(HexJson.readWithOtherFields(in, field, "q", "r", "type", "health", "id"))
                .build();
    }

    static void writeAnt(JsonOutput out, Ant ant) {
        HexJson.open(out, ant.position())
                .field("type", ant.kindCode())
                .field("health", ant.health())
                .field("id", ant.id());
        if (!ant.lastMove().isEmpty()) {
            out.name("lastMove").list(ant.lastMove(), HexJson::write);
        }
        if (!ant.move().isEmpty()) {
            out.name("move").list(ant.move(), HexJson::write);
        }
        writeLoad(out.name("food"), ant.load());
        ant.lastAttack().ifPresent(hex -> HexJson.write(out.name("lastAttack"), hex));
        ant.lastEnemyAnt().ifPresent(id -> out.field("lastEnemyAnt", id));
        out.end();
    }

    static Enemy readEnemy(JsonInput in) {
        Enemy.Builder enemy = Enemy.builder();
        Consumer<String> field = name -> {
            switch (name) {
                case "type" -> enemy.kindCode(in.integer());
                case "attack" -> enemy.attack(in.integer());
                case "health" -> enemy.health(in.integer());
                case "food" -> enemy.load(readLoad(in));
                case "id" -> enemy.id(in.string());
                default -> in.skip();
            }
        };
        return enemy.position(HexJson.readWithOtherFields(in, field, "q", "r", "type", "attack", "health"))
                .build();
    }

    static void writeEnemy(JsonOutput out, Enemy enemy) {
        HexJson.open(out, enemy.position())
                .field("type", enemy.kindCode())
                .field("attack", enemy.attack())
                .field("health", enemy.health());
        writeLoad(out.name("food"), enemy.load());
        enemy.id().ifPresent(id -> out.field("id", id));
        out.end();
    }

    static Load readLoad(JsonInput in) {
        int kind = 0;
        int amount = 0;
        for (JsonInput.Fields fields = in.object("type", "amount"); fields.next(); ) {
            switch (fields.name()) {
                case "type" -> kind = in.integer();
                case "amount" -> amount = in.integer();
                default -> in.skip();
            }
        }
        return Load.of(kind, amount);
    }

    static void writeLoad(JsonOutput out, Load load) {
        out.object()
                .field("type", load.kindCode())
                .field("amount", load.amount())
                .end();
    }
}
