package dev.hexpulse.examples.ants;

import dev.hexpulse.client.transport.TurnInput;
import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.game.TurnContext;
import dev.hexpulse.harness.wire.TextProtocol;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The contest's text protocol. The referee writes the input, and the bots read it. */
final class Protocol implements TextProtocol<Position, String> {
    @Override
    public String writeView(Position view, boolean first) {
        StringBuilder text = new StringBuilder();
        if (first) {
            line(text, view.board.size());
            for (int cell = 0; cell < view.board.size(); cell++) {
                line(
                        text.append(view.board.kinds[cell])
                                .append(' ')
                                .append(view.resources[cell])
                                .append(' '),
                        view.board.table[cell]);
            }
            line(text, view.bases[0].length);
            line(text, view.bases[0]);
            line(text, view.bases[1]);
        }
        line(text, view.points);
        for (int cell = 0; cell < view.board.size(); cell++) {
            line(text, view.resources[cell], view.ants[0][cell], view.ants[1][cell]);
        }
        return text.toString();
    }

    private static void line(StringBuilder text, int... numbers) {
        text.append(IntStream.of(numbers).mapToObj(Integer::toString).collect(Collectors.joining(" ", "", "\n")));
    }

    @Override
    public String readAnswer(Position view, List<String> lines) {
        return lines.get(0);
    }

    @Override
    public Position readView(String text, Optional<Position> previous) {
        TurnInput in = TurnInput.of(text);
        Position position = previous.isPresent() ? previous.get().seenBy(0) : readStart(in);
        position.turn += previous.isPresent() ? 1 : 0;
        readTurn(in, position);
        return position;
    }

    @Override
    public String writeAnswer(String answer) {
        return answer;
    }

    static Position readStart(TurnInput in) {
        int[] kinds = new int[in.readInt()];
        int[] resources = new int[kinds.length];
        int[][] table = new int[kinds.length][];
        for (int cell = 0; cell < kinds.length; cell++) {
            kinds[cell] = in.readInt();
            resources[cell] = in.readInt();
            table[cell] = read(in, 6);
        }
        int bases = in.readInt();
        return new Position(new Board(kinds, table), new int[][] {read(in, bases), read(in, bases)}, resources);
    }

    private static int[] read(TurnInput in, int count) {
        int[] numbers = new int[count];
        Arrays.setAll(numbers, place -> in.readInt());
        return numbers;
    }

    static void readTurn(TurnInput in, Position position) {
        Arrays.setAll(position.points, side -> in.readInt());
        for (int cell = 0; cell < position.resources.length; cell++) {
            position.resources[cell] = in.readInt();
            position.ants[0][cell] = in.readInt();
            position.ants[1][cell] = in.readInt();
        }
    }

    /** Plays a whole round on standard input and output, with a new context for each turn. */
    static void play(TurnInput in, Strategy<Position, String> bot, Supplier<TurnContext> turns) {
        for (Position position = readStart(in); in.nextTurn(); position.turn++) {
            readTurn(in, position);
            System.out.println(bot.actWith(position.seenBy(0), turns.get()));
        }
    }
}
