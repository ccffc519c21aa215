package dev.hexpulse.examples.skirmish;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** Fights one battle between the two bots, and paints it. */
public final class Main {
    private static final String USAGE = "usage: skirmish [--seed N] [--svg FILE]";

    private Main() {}

    /** Exits with 0 for done, 1 for failed and 2 for wrong usage. */
    public static void main(String[] args) {
        System.exit(run(args));
    }

    static int run(String... args) {
        long seed = 1;
        String svg = "skirmish.svg";
        Set<String> given = new HashSet<>();
        for (int at = 0; at < args.length; at += 2) {
            String value = at + 1 < args.length ? args[at + 1] : "";
            if (!given.add(args[at])) {
                System.err.println("error: " + args[at] + " is given twice; keep one");
                return 2;
            } else if (args[at].equals("--seed") && value.matches("-?\\d{1,18}")) {
                seed = Long.parseLong(value);
            } else if (args[at].equals("--svg") && !value.isEmpty()) {
                svg = value;
            } else {
                System.err.println(USAGE);
                return args[at].equals("--help") ? 0 : 2;
            }
        }
        Battle battle = Battle.random(seed);
        battle.fight(new Charger(), new Stalker());
        int red = battle.health(Archer.Side.RED);
        int blue = battle.health(Archer.Side.BLUE);
        System.out.println("after " + battle.turn() + " turns the red charger has " + red
                + " health left, and the blue stalker " + blue);
        try {
            Files.writeString(Path.of(svg), Painting.of(battle, red > blue ? Archer.Side.RED : Archer.Side.BLUE));
        } catch (IOException e) {
            System.err.println("error: cannot write " + svg + "; check that its folder exists and is writable");
            return 1;
        }
        System.out.println("painted " + svg);
        return 0;
    }
}
