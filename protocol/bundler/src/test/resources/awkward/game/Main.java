package game;

import static java.lang.Math.*;
import static java.util.Comparator.comparing;
import static other.Tools.Colour.*;
import static other.Tools.twice;

import dev.hexpulse.hexgrid.Topology;
import java.util.*;
import java.util.Map.Entry;
import java.util.function.*;
import java.util.stream.*;
import org.jspecify.annotations.Nullable;
import other.Tools;
import other.Tools.Colour;

public final class Main {
    sealed interface Shape permits Circle, Unused {}

    record Circle(double radius, int... tags) implements Shape {
        Circle {
            var least = 0.5;
            radius = max(least, radius);
        }
    }

    static final class Unused implements Shape {}

    enum Op implements IntBinaryOperator {
        PLUS("+") {
            @Override
            public int applyAsInt(int a, int b) {
                return a + +b;
            }
        },
        MINUS("-") {
            @Override
            public int applyAsInt(int a, int b) {
                return a - -b - --b + b++ + ++a >>> 1;
            }
        };

        final String sign;

        Op(String sign) {
            this.sign = sign;
        }
    }

    @FunctionalInterface
    interface Sink<T> {
        void take(@Nullable T value);
    }

    class Inner {
        int depth = 1, unread = 2, list[] = {3};
    }

    static class Base {
        Base(String greeting) {
            System.out.println(greeting);
        }

        public String toString() {
            return "inherited";
        }

        public void close() {
            System.out.println("closed");
        }
    }

    static class Child extends Base implements AutoCloseable, Iterable<Integer> {
        Child() {
            super("made");
        }

        public Iterator<Integer> iterator() {
            return List.of(1, 2).iterator();
        }
    }

    static final int NOISY = Tools.say("a field that nothing reads");

    static {
        Tools.say("a static block");
    }

    @SuppressWarnings({"unused", "all"})
    static void neverCalled() {}

    public static void main(String[] args) {
        String größe = """
            Привет, // kept /* too */ \"""
              🐜 \\é\
            """; // a comment
        System.out.println(größe + '\'' + '"' + "\\" + 1e-3 + 0x1p2 + 1_000L + .5f);
        System.out.println(new Node(1) + " " + new other.Node("b") + " " + new Hex("mine") + " " + dev.hexpulse.hexgrid.Hex.ORIGIN.ring(1));
        System.out.println(new java.awt.Point(1, 2).x + new Date(0).getTime() + new java.sql.Date(0).getTime() + other.Player.NAME);
        Shape shape = new Circle(0);
        if (shape instanceof Circle circle && circle.radius() > 0) {
            System.out.println(circle.radius() * PI + twice(circle.tags().length));
        }
        for (Op op : Op.values()) {
            System.out.println(Op.valueOf(op.name()).sign + IntStream.of(9, 4).reduce(op));
        }
        for (Colour colour : List.of(RED, BLUE)) {
            System.out.println(switch (colour) {
                case RED -> BLUE;
                case GREEN, BLUE -> {
                    yield colour;
                }
            });
        }
        Sink<String> unusedSink = value -> {};
        Supplier<Child> maker = Child::new;
        try (Child child = maker.get()) {
            outer:
            for (int i : child) {
                for (int j = 0; ; j++) {
                    if (j > i) continue outer;
                    System.out.print(child + " " + (i < j ? -1 : j / /* a comment */ i));
                }
            }
        }
        record Pair<A>(A first, int second) {}
        Map<String, List<Pair<String>>> pairs = new TreeMap<>(comparing(String::length));
        pairs.put("x", List.of(new Pair<>("y", new Main().new Inner().list[0])));
        for (Entry<String, List<Pair<String>>> entry : pairs.entrySet()) {
            System.out.println(entry + " " + Tools.<Pair<String>>first(entry.getValue()).first() + Inner.class.getSimpleName());
        }
        Topology<Integer> line = new Topology<>() {
            int asked;

            @Override
            public List<Integer> neighbors(Integer cell) {
                return List.of(cell - 1, cell + ++asked);
            }

            @Override
            public int distance(Integer from, Integer to) {
                return abs(from - to);
            }
        };
        System.out.println(line.within(0, 2).stream().map(Object::toString).collect(Collectors.joining()));
    }
}

record Hex(String name) {}
