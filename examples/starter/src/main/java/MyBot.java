import dev.hexpulse.cli.Launcher;
import dev.hexpulse.client.Bot;
import dev.hexpulse.client.Turn;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.AntKind;

/** A start: scouts explore, and the others gather. One instance plays one round. */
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

    /** Gives the bot its commands; try {@code --help}. */
    public static void main(String[] args) {
        Launcher.run(MyBot::new, args);
    }
}
