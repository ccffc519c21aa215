package other;

import java.util.List;

public final class Tools {
    public enum Colour {
        RED,
        GREEN,
        BLUE
    }

    private Tools() {}

    public static int twice(int number) {
        return 2 * number;
    }

    public static <T> T first(List<? extends T> things) {
        return things.get(0);
    }

    public static int say(String text) {
        System.out.println(text);
        return 0;
    }
}
