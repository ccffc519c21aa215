import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

public class Player {
    @Retention(RetentionPolicy.RUNTIME)
    @interface Weight {
        int value();
    }

    @Weight(7)
    static String neverCalled() {
        return "but found";
    }

    public static void main(String[] args) throws Exception {
        var method = Player.class.getDeclaredMethod("neverCalled");
        System.out.println(method.invoke(null) + " " + method.getAnnotation(Weight.class).value());
    }
}
