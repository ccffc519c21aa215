import dev.hexpulse.cli.Launcher;
import dev.hexpulse.client.Bot;
import dev.hexpulse.client.Turn;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.AntKind;

/** A bot to start from: scouts explore, and the other ants gather food. One instance plays one round. */
public final class MyBot implements Bot {
    @Override
    public void play(Turn turn) {
        for (Ant ant : turn.ants()) {
            if (ant.isLoaded()) {
                turn.send(ant).home();
            } else if (ant.kind() == AntKind.SCOUT) {
                turn.send(ant).explore().orGather();
            } else {
                turn.send(ant).gather().orExplore();
            }
        }
    }

    /** Runs the command line with this bot; try {@code --help}. */
    public static void main(String[] args) {
        Launcher.run(MyBot::new, args);
    }
}
