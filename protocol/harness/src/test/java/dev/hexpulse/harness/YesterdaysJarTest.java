package dev.hexpulse.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plays a bot of one build of a small game against the same bot of another build, as {@code mine@FILE.jar}. */
@Timeout(120)
class YesterdaysJarTest {
    /** A game of three turns. Each test adds the classes View, Action, Rules and Mine. */
    private static final String GAME = """
        import dev.hexpulse.harness.*;
        import dev.hexpulse.harness.game.*;
        import dev.hexpulse.hexgrid.*;
        import dev.hexpulse.hexgrid.collect.*;
        import java.util.*;
        import java.util.function.*;

        class Game implements TurnGame<View, Action> {
            final Rules[] rules = {new Rules(), new Rules()};
            final long[] points = new long[2];
            int turn;
            public int seats() { return 2; }
            public boolean isOver() { return turn == 3; }
            public View view(int seat) { return rules[seat].view(turn); }
            public long score(int team) { return points[team]; }
            public void step(Actions<Action> actions) {
                Arrays.setAll(points, seat -> points[seat] + actions.get(seat).map(rules[seat]::points).orElse(0));
                turn++;
            }
            static Harness<View, Action> harness() {
                return Harness.of("game", start -> new Game()).bot("mine", () -> new Mine());
            }
            public static void main(String[] args) { harness().launch(args); }
        }
        """;

    private static final String PLAIN_MESSAGES = """
        record View(int turn) {}
        record Action(int bid) {}
        class Rules {
            View view(int turn) { return new View(turn); }
            int points(Action action) { return action.bid(); }
        }
        """;

    @TempDir
    Path folder;

    private String warnings = "";

    /** Compiles the game with these classes. Each public type gets a file of its own. */
    private Path build(String name, String packageName, String classes, String resource) throws IOException {
        return GameJars.compile(folder, name, packageName, GAME + classes, resource);
    }

    private List<Integer> scores(Path today, String packageName, String bots) throws Exception {
        Run run = GameJars.tournament(today, packageName, bots);
        warnings = run.err();
        return GameJars.scores(run);
    }

    /** Returns the scores of today's bot and of the old one. The word VERSION is 2 today, and was 1. */
    private List<Integer> scoresOfBothBuilds(String classes) throws Exception {
        Path old = build("old", "", classes.replace("VERSION", "1"), "");
        return scores(build("today", "", classes.replace("VERSION", "2"), ""), "", "mine,mine@" + old);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "my.game"})
    void eachJarPlaysWhatItRegisteredWithItsOwnHelpersAndResources(String packageName) throws Exception {
        String classes = PLAIN_MESSAGES + """
            class Mine implements Strategy<View, Action> {
                enum Mood { CALM }
                public Action act(View view) {
                    Function<Mood[], Integer> rule = moods -> view.turn() + Helper.extra();
                    int weight = new Scanner(Mine.class.getResourceAsStream("/weight.txt")).nextInt();
                    return new Action(weight + rule.apply(new Mood[] {Mood.valueOf("CALM")}));
                }
            }
            class Helper { static int extra() { return %d; } }
            """;
        Path today = build("today", packageName, classes.formatted(100), "10");
        Path old = build("old", packageName, classes.formatted(200), "20");
        assertThat(scores(today, packageName, "mine,mine@" + old + "," + today)).containsExactly(333, 663, 333);
        assertThat(warnings).doesNotContain("warning");
    }

    @Test
    void aBotOfAnotherJarGetsItsContext() throws Exception {
        assertThat(scoresOfBothBuilds(PLAIN_MESSAGES + """
            class Mine implements BudgetedStrategy<View, Action> {
                public Action actWith(View view, TurnContext turn) {
                    return new Action(turn.seed() != 0 && turn.timeLeft().isPresent() ? VERSION : 0);
                }
            }
            """)).containsExactly(6, 3);
    }

    @Test
    void aChangedBotInsideAViewIsReported() throws Exception {
        scoresOfBothBuilds(PLAIN_MESSAGES.replace("View(int turn) {}", """
            View(int turn) {
                static class Bot implements Strategy<View, Action> {
                    public Action act(View view) { return new Action(VERSION); }
                }
            }
            class Mine extends View.Bot {}
            """));
        assertThat(warnings).contains("View$Bot is part of a view or an action");
    }

    @Test
    void publicMessagesAreSharedAndNotCopied() throws Exception {
        assertThat(scoresOfBothBuilds("""
            public record View(int turn) {}
            public record Action(int bid) {}
            class Rules {
                View view(int turn) { return new View(turn); }
                int points(Action action) { return action.bid(); }
            }
            class Mine implements Strategy<View, Action> {
                public Action act(View view) {
                    return new Action(View.class.getClassLoader() == Mine.class.getClassLoader() ? VERSION : 100);
                }
            }
            """)).containsExactly(6, 300);
    }

    @Test
    void anOldBotPlaysOnTodaysViewsAndActions() throws Exception {
        String bot = """
            class Mine implements Strategy<View, Action> {
                public Action act(View view) { return new Action(view.turn()); }
            }
            """;
        Path old = build("old", "", PLAIN_MESSAGES + bot, "");
        Path today = build("today", "", """
            record View(int tick, String added) { int turn() { return Clock.turnAt(tick); } }
            class Clock { static int turnAt(int tick) { return tick / 10; } }
            record Action(int bid, int bonus) { Action(int bid) { this(bid, 100); } }
            class Rules {
                View view(int turn) { return new View(10 * turn, ""); }
                int points(Action action) { return action.bid() + action.bonus(); }
            }
            """ + bot, "");
        assertThat(scores(today, "", "mine,mine@" + old)).containsExactly(303, 303);
    }

    @Test
    void collectionsEnumsAndArraysArriveWithTheirContent() throws Exception {
        assertThat(scoresOfBothBuilds("""
            enum Kind { ROCK, WATER { public String toString() { return "wet"; } } }
            record Tile(Kind kind, int cost) {}
            record View(List<Tile> list, Tile[][] grid, int[] numbers, EnumMap<Kind, Tile> empty, EnumSet<Kind> kinds,
                    TreeSet<Tile> dearFirst, HexMap<Tile> map, Optional<Tile> maybe, ArrayDeque<Tile> queue,
                    Map<Tile, String> names, dev.hexpulse.hexgrid.memory.Seen<Tile> seen) {
                View { list = List.copyOf(list); }
            }
            record Action(List<Tile> tiles) {}
            class Rules {
                View view(int turn) {
                    Tile rock = new Tile(Kind.ROCK, 1), water = new Tile(Kind.WATER, 2);
                    var dearFirst = new TreeSet<>(Comparator.comparingInt(Tile::cost).reversed());
                    dearFirst.addAll(List.of(rock, water));
                    var map = new HexMap<Tile>();
                    map.put(Hex.ORIGIN, water);
                    return new View(List.of(rock), new Tile[][] {{null, water}}, new int[] {7},
                            new EnumMap<>(Kind.class), EnumSet.of(Kind.WATER), dearFirst, map, Optional.of(rock),
                            new ArrayDeque<>(List.of(water)), Map.of(rock, "rock"),
                            new dev.hexpulse.hexgrid.memory.Seen<>(rock, 1));
                }
                int points(Action action) { return action.tiles().stream().mapToInt(Tile::cost).sum(); }
            }
            class Mine implements Strategy<View, Action> {
                public Action act(View view) {
                    view.empty().put(Kind.ROCK, new Tile(view.kinds().iterator().next(), 100 * VERSION));
                    return new Action(List.of(view.list().get(0), view.grid()[0][1], view.empty().get(Kind.ROCK),
                            view.dearFirst().first(), view.map().get(Hex.ORIGIN), view.maybe().get(),
                            view.queue().peek(), view.seen().value(),
                            new Tile(Kind.ROCK, view.numbers()[0]
                                    + view.names().get(new Tile(Kind.ROCK, 1)).length())));
                }
            }
            """)).containsExactly(666, 366);
    }

    @Test
    void anObjectKeepsItsIdentityAcrossTurnsAndInTheAnswer() throws Exception {
        assertThat(scoresOfBothBuilds("""
            class Unit { int gold; int note; }
            class View { static int scale; Unit unit; List<Integer> legal; }
            class Action {
                static final Action PASS = new Action();
                Unit unit; List<Integer> chosen;
            }
            class Rules {
                final Unit unit = new Unit();
                View view(int turn) {
                    View.scale = 10;
                    View view = new View();
                    view.unit = unit;
                    view.legal = new ArrayList<>(List.of(1, 2, 3));
                    unit.gold = turn;
                    return view;
                }
                int points(Action action) {
                    return action == Action.PASS ? 1000 : action.unit == unit ? unit.note + action.chosen.size() : 0;
                }
            }
            class Mine implements Strategy<View, Action> {
                final Action reused = new Action();
                public Action act(View view) {
                    if (reused.unit == null) {
                        reused.unit = view.unit;
                        return Action.PASS;
                    }
                    reused.unit.note += reused.unit == view.unit ? reused.unit.gold * View.scale * VERSION : 0;
                    view.legal.remove(0);
                    reused.chosen = view.legal;
                    return reused;
                }
            }
            """)).containsExactly(1084, 1044);
    }

    @Test
    void equalRecordsStayApartAndComeBackAsTheOriginals() throws Exception {
        assertThat(scoresOfBothBuilds("""
            record Card(int rank) { static final Card JOKER = new Card(0); }
            record View(List<Card> hand) {}
            record Action(Card chosen, Card joker) {}
            class Rules {
                final List<Card> hand = List.of(new Card(7), new Card(7), new Card(7));
                View view(int turn) { return new View(hand); }
                int points(Action action) {
                    return (action.chosen() == hand.get(1) ? 1 : action.chosen() == hand.get(2) ? 2 : 0)
                            + (action.joker() == Card.JOKER ? 10 : 0);
                }
            }
            class Mine implements Strategy<View, Action> {
                Card first;
                public Action act(View view) {
                    first = first == null ? view.hand().get(VERSION) : first;
                    return new Action(first, Card.JOKER);
                }
            }
            """)).containsExactly(36, 33);
    }

    @Test
    void cyclesAndLongChainsAreCopied() throws Exception {
        assertThat(scoresOfBothBuilds("""
            record Id(int number) {}
            class Node {
                final Set<Node> around = new HashSet<>();
                Id id; Node next; View view;
                public int hashCode() { return id.hashCode(); }
                public boolean equals(Object other) { return other instanceof Node node && id.equals(node.id); }
            }
            record History(History earlier) {}
            record View(List<Node> first, History history) { View { first = List.copyOf(first); } }
            record Action(int count) {}
            class Rules {
                View view(int turn) {
                    Node[] nodes = new Node[5000];
                    History history = null;
                    for (int i = 0; i < nodes.length; i++) {
                        history = new History(history);
                        nodes[i] = new Node();
                        nodes[i].id = new Id(i);
                        if (i > 0) {
                            nodes[i - 1].next = nodes[i];
                            nodes[i - 1].around.add(nodes[i]);
                            nodes[i].around.add(nodes[i - 1]);
                        }
                    }
                    return nodes[0].view = new View(List.of(nodes[0]), history);
                }
                int points(Action action) { return action.count(); }
            }
            class Mine implements Strategy<View, Action> {
                public Action act(View view) {
                    Node node = view.first().get(0);
                    int count = node.view == view ? VERSION : 0;
                    for (; node.next != null; node = node.next) {
                        count += node.around.contains(node.next) && node.next.around.contains(node) ? 1 : 0;
                    }
                    for (History step = view.history(); step != null; step = step.earlier()) {
                        count++;
                    }
                    return new Action(count);
                }
            }
            """)).containsExactly(30_003, 30_000);
    }

    @Test
    void interfacesAreCalledOnTheSideThatImplementsThem() throws Exception {
        assertThat(scoresOfBothBuilds("""
            record Price(int gold) {}
            interface View { Price priceOf(Price offer); }
            interface Action { int bid(); }
            record Fold() implements Action { public int bid() { return 0; } }
            class Rules implements View {
                int turn;
                View view(int now) { turn = now; return this; }
                public Price priceOf(Price offer) { return new Price(offer.gold() + turn + 100 * VERSION); }
                int points(Action action) { return action instanceof Fold ? 1000 : action.bid(); }
            }
            class Mine implements Strategy<View, Action> {
                int turns;
                public Action act(View view) {
                    return turns++ == 0 ? new Fold() : () -> view.priceOf(new Price(10 * VERSION)).gold();
                }
            }
            """)).containsExactly(1443, 1423);
    }

    @Test
    void aChangedHelperOfAViewIsReported() throws Exception {
        scoresOfBothBuilds("""
            record View(int turn) { int worth() { return Prices.of(turn); } }
            class Prices { static int of(int turn) { return VERSION; } }
            record Action(int bid) {}
            class Rules {
                View view(int turn) { return new View(turn); }
                int points(Action action) { return action.bid(); }
            }
            class Mine implements Strategy<View, Action> {
                public Action act(View view) { return new Action(view.worth()); }
            }
            """);
        assertThat(warnings).contains("View uses that jar's Prices, which differs from today's");
    }

    @Test
    void patternSwitchesOverEnumConstantsPlayAsTheyDid() throws Exception {
        assumeTrue(Runtime.version().feature() >= 21, "pattern switches need Java 21");
        assertThat(scoresOfBothBuilds(PLAIN_MESSAGES + """
            sealed interface Plan permits Mode, Wait {}
            enum Mode implements Plan { HUNT, HIDE; int version() { return VERSION; } }
            record Wait(int turns) implements Plan {}
            class Mine implements Strategy<View, Action> {
                public Action act(View view) {
                    Plan plan = view instanceof View(int turn) && turn < 2 ? Mode.values()[turn] : new Wait(100);
                    return new Action(switch (plan) {
                        case Mode.HUNT -> Mode.HUNT.version();
                        case Mode.HIDE -> 10;
                        case Wait(int turns) -> turns;
                    });
                }
            }
            """)).containsExactly(112, 111);
    }
}
