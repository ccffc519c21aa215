import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.DatsPulseJson;
import dev.hexpulse.protocol.Move;
import dev.hexpulse.protocol.MoveRequest;
import java.util.List;

final class UsesProtocol {
    private UsesProtocol() {}

    public static void main(String[] args) {
        MoveRequest request = MoveRequest.of(List.of(Move.of("a", List.of(Hex.fromOddR(3, 2)))));
        System.out.println(DatsPulseJson.write(DatsPulseJson.read(DatsPulseJson.write(request), MoveRequest.class)));
    }
}
