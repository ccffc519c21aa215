package dev.hexpulse.simulator;

import dev.hexpulse.client.Bot;
import dev.hexpulse.client.Player;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexMap;
import dev.hexpulse.hexgrid.draw.HexText;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.AntKind;
import dev.hexpulse.protocol.Food;
import dev.hexpulse.protocol.FoodKind;
import dev.hexpulse.protocol.Load;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.Tile;
import dev.hexpulse.protocol.TileKind;
import dev.hexpulse.protocol.WireHex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Builds a small game from a text drawing, to test a bot or try a rule. The drawing is the whole map, in the odd-r
 * format of {@link HexText}.
 *
 * <pre>{@code
 * Bot bot = turn -> turn.ants().forEach(ant -> turn.send(ant).toNearest(turn.world().food()));
 * Game game = Scene.of("""
 *         w b . #
 *          . ~ . F
 *         """).play(bot, 1);
 * boolean fed = game.arena(0).ants().get(0).isLoaded();
 * }</pre>
 *
 * <table>
 *   <caption>Symbols</caption>
 *   <tr><td>{@code . ~ % #}</td><td>plain, dirt, acid, rock</td></tr>
 *   <tr><td>{@code a b}</td><td>10 apples, 10 bread</td></tr>
 *   <tr><td>{@code w f s}, {@code W F S}</td><td>a worker, fighter or scout of team 0, and of team 1</td></tr>
 *   <tr><td>{@code @ o}, {@code & O}</td><td>the main hex and the others of team 0's anthill, and of team 1's</td></tr>
 * </table>
 *
 * <p>{@link #ant}, {@link #food} and {@link #ground} define a new symbol, or add an ant, food or ground to an existing
 * one. An ant's id is its symbol and a number that counts that symbol's ants in reading order, such as {@code w1}.
 * There are always two teams. Each method changes this scene and returns it.
 */
public final class Scene {
    private static final int PILE = 10;
    private static final String SPOTS = "@&";
    private static final String ANTHILLS = "oO";

    private record AntSymbol(char symbol, int team, AntKind kind, UnaryOperator<Ant.Builder> details) {}

    private final HexMap<Character> drawing;
    private final Map<Character, TileKind> grounds =
            new HashMap<>(Map.of('.', TileKind.PLAIN, '~', TileKind.DIRT, '%', TileKind.ACID, '#', TileKind.ROCK));
    private final Map<Character, Load> piles = new HashMap<>();
    private final List<AntSymbol> antSymbols = new ArrayList<>();
    private final int[] scores = new int[2];
    private Rules rules = Rules.FINALS;
    private long seed = 1;

    private Scene(HexMap<Character> drawing) {
        this.drawing = drawing;
    }

    /** Reads a drawing. The rules are those of the finals, and the seed is 1. */
    public static Scene of(String drawing) {
        Scene scene = new Scene(HexText.parse(drawing))
                .food('a', FoodKind.APPLE, PILE)
                .food('b', FoodKind.BREAD, PILE);
        (SPOTS + ANTHILLS).chars().forEach(symbol -> scene.ground((char) symbol, TileKind.ANTHILL));
        scene.ant('w', 0, AntKind.WORKER).ant('f', 0, AntKind.FIGHTER).ant('s', 0, AntKind.SCOUT);
        return scene.ant('W', 1, AntKind.WORKER).ant('F', 1, AntKind.FIGHTER).ant('S', 1, AntKind.SCOUT);
    }

    /** Puts an ant of team 0 or 1, with full health and no load, on every hex with this symbol. */
    public Scene ant(char symbol, int team, AntKind kind) {
        return ant(symbol, team, kind, UnaryOperator.identity());
    }

    /** Like {@link #ant(char, int, AntKind)}, with changes such as {@code ant -> ant.health(20)}. */
    public Scene ant(char symbol, int team, AntKind kind, UnaryOperator<Ant.Builder> details) {
        antSymbols.add(new AntSymbol(symbol, requireTeam(team), kind, details));
        grounds.putIfAbsent(symbol, TileKind.PLAIN);
        return this;
    }

    /** Sets the pile on every hex with this symbol. */
    public Scene food(char symbol, FoodKind kind, int amount) {
        piles.put(symbol, Load.of(kind, amount));
        grounds.putIfAbsent(symbol, TileKind.PLAIN);
        return this;
    }

    /** Sets the ground of every hex with this symbol. Under ants and food it is plain by default. */
    public Scene ground(char symbol, TileKind kind) {
        grounds.put(symbol, kind);
        return this;
    }

    /** Sets a team's score. It adds no nectar: put that on the anthill with {@link #food}. */
    public Scene score(int team, int score) {
        scores[requireTeam(team)] = score;
        return this;
    }

    /** Sets the rules, for the referee and for {@link #play}'s bot. */
    public Scene rules(Rules rules) {
        this.rules = rules;
        return this;
    }

    /** Sets the seed of the referee's random numbers. */
    public Scene seed(long seed) {
        this.seed = seed;
        return this;
    }

    private static int requireTeam(int team) {
        if (team != 0 && team != 1) {
            throw new IllegalArgumentException("a scene has the teams 0 and 1, not " + team);
        }
        return team;
    }

    /**
     * Returns the first hex with this symbol, in reading order.
     *
     * @throws IllegalArgumentException if there is none
     */
    public Hex hex(char symbol) {
        return hexes(symbol)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the scene has no '" + symbol + "'"));
    }

    private Stream<Hex> hexes(char symbol) {
        return drawing.entrySet().stream()
                .filter(cell -> cell.getValue() == symbol)
                .map(Map.Entry::getKey);
    }

    /**
     * Makes a new game, at turn 1.
     *
     * @throws IllegalArgumentException if a symbol of the drawing is not defined
     */
    public Game start() {
        List<Tile> tiles = new ArrayList<>();
        List<Food> food = new ArrayList<>();
        drawing.forEach((hex, symbol) -> {
            TileKind kind = grounds.get(symbol);
            if (kind == null) {
                throw new IllegalArgumentException("'" + symbol + "' at " + WireHex.format(hex)
                        + " is not a known symbol; define it with ant(), food() or ground()");
            }
            tiles.add(Tile.of(hex, kind, rules.cost(kind)));
            Load pile = piles.getOrDefault(symbol, Load.none());
            food.add(Food.of(hex, pile.kind(), pile.amount()));
        });
        RoundState state = new RoundState(rules, tiles, food, seed);
        state.turn = 1;
        for (int team = 0; team < scores.length; team++) {
            List<Hex> home = Stream.concat(hexes(SPOTS.charAt(team)), hexes(ANTHILLS.charAt(team)))
                    .toList();
            state.addTeam(hexes(SPOTS.charAt(team)).findFirst().orElse(TeamState.NO_SPOT), home).score = scores[team];
        }
        Map<Character, Integer> counts = new HashMap<>();
        for (AntSymbol antSymbol : antSymbols) {
            hexes(antSymbol.symbol()).forEach(hex -> {
                Ant.Builder ant = Ant.builder()
                        .id(antSymbol.symbol() + String.valueOf(counts.merge(antSymbol.symbol(), 1, Integer::sum)))
                        .kind(antSymbol.kind())
                        .position(hex)
                        .health(rules.stats(antSymbol.kind()).health());
                RoundStateLoader.placeOwn(
                        state,
                        state.teams.get(antSymbol.team()),
                        antSymbol.details().apply(ant).build());
            });
        }
        return new Game(state);
    }

    /**
     * Makes a new game, and lets a bot play team 0 for some turns while team 1 stands still. Unlike in a match, an
     * exception in the bot stops the game, so that the test fails.
     *
     * @throws IllegalStateException if the bot throws; the cause is the bot's exception
     */
    public Game play(Bot bot, int turns) {
        Game game = start();
        Player player = new Player(() -> bot, rules);
        for (int turn = 0; turn < turns; turn++) {
            game.submit(0, player.play(game.arena(0)));
            if (player.lastCrash().isPresent()) {
                throw new IllegalStateException(
                        "the bot threw on turn " + game.turn(),
                        player.lastCrash().get());
            }
            game.step();
        }
        return game;
    }
}
