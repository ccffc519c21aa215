package dev.hexpulse.cli;

import dev.hexpulse.client.Bot;
import dev.hexpulse.client.files.RulesFile;
import dev.hexpulse.harness.command.GameSetup;
import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Flags;
import dev.hexpulse.harness.game.GameDefinition;
import dev.hexpulse.protocol.DatsPulseJson;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.simulator.match.DatsPulseGame;
import dev.hexpulse.simulator.match.Replay;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Makes the game from the flags that set its rules, or that name a replay to go on from. */
final class RulesSetup implements GameSetup<Bot> {
    static final Flag<Optional<Path>> RULES =
            Flag.file("--rules", "A JSON file with the constants that differ from the finals.");
    static final Flag<Optional<Integer>> TURNS =
            Flag.optionalWhole("--turns", 1, 1_000_000, "The length of a round. Default: that of the rules, 300.");
    static final Flag<String> BOT =
            Flag.text("--bot", "", "The bot, by name or class. Default: the first that is registered.");
    static final Flag<Boolean> WATCH =
            Flag.toggle("--watch", "Shows the round live in a browser, on this machine only.");

    private static final Flag<Optional<Path>> FROM =
            Flag.file("--from", "Goes on from a replay, by default with its bots and rules.");
    private static final Flag<Optional<Integer>> FROM_TURN =
            Flag.optionalWhole("--from-turn", 1, Integer.MAX_VALUE, "The turn of that replay. Default: its first.");
    private static final Flag<Optional<Integer>> FROM_ROUND =
            Flag.optionalWhole("--from-round", 1, Integer.MAX_VALUE, "The round of that replay. Default: 1.");

    /** Returns the rules of {@code --rules}, or else the given ones, with the length of {@code --turns}. */
    static Rules rules(Flags values, Rules withoutFile) throws IOException {
        Optional<Path> file = values.get(RULES);
        Rules rules = file.isEmpty() ? withoutFile : RulesFile.read(file.get());
        return values.get(TURNS)
                .map(turns -> rules.toBuilder().turns(turns).build())
                .orElse(rules);
    }

    @Override
    public List<Flag<?>> flags() {
        return List.of(TURNS, RULES);
    }

    @Override
    public List<Flag<?>> simulateFlags() {
        return List.of(FROM, FROM_TURN, FROM_ROUND);
    }

    @Override
    public GameDefinition<Bot> define(Flags values) throws IOException {
        Optional<Path> from = values.get(FROM);
        if (from.isEmpty()) {
            for (Flag<Optional<Integer>> flag : List.of(FROM_TURN, FROM_ROUND)) {
                if (values.get(flag).isPresent()) {
                    throw new IllegalArgumentException(
                            flag.name() + " has no effect without the replay of --from FILE; leave it out");
                }
            }
            return DatsPulseGame.definition(rules(values, Rules.FINALS));
        }
        Replay replay = Replay.read(from.get(), values.get(FROM_ROUND).orElse(1));
        int first = replay.turns().get(0).turn();
        int last = replay.turns().get(replay.turns().size() - 1).turn();
        int turn = values.get(FROM_TURN).orElse(first);
        if (turn < first || turn > last) {
            throw new IllegalArgumentException(
                    "--from-turn must be from " + first + " to " + last + ", but is " + turn);
        }
        return DatsPulseGame.resuming(replay, turn, rules(values, replay.rules()));
    }

    @Override
    public List<String> argumentsFor(String storedRules, Flags values) throws IOException {
        Rules played = DatsPulseJson.read(storedRules, Rules.class);
        if (!withTurns(rules(values, played), values.get(TURNS).orElse(played.turns()))
                .equals(played)) {
            throw new IllegalArgumentException(
                    "the results were played under other rules than --rules and --turns give; leave those out");
        }
        Optional<Path> file = values.get(RULES);
        List<String> words = new ArrayList<>();
        if (file.isPresent() || !withTurns(played, Rules.FINALS.turns()).equals(Rules.FINALS)) {
            words.addAll(List.of(RULES.name(), file.map(Path::toString).orElse("YOUR-RULES.json")));
        }
        if (file.isPresent() || played.turns() != Rules.FINALS.turns()) {
            words.addAll(List.of(TURNS.name(), Integer.toString(played.turns())));
        }
        return words;
    }

    private static Rules withTurns(Rules rules, int turns) {
        return rules.toBuilder().turns(turns).build();
    }
}
