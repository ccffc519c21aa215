package other;

public class Player {
    public static String NAME = Player.class.getSimpleName();
}
