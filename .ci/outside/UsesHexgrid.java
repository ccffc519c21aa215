import dev.hexpulse.hexgrid.Hex;

final class UsesHexgrid {
    private UsesHexgrid() {}

    public static void main(String[] args) {
        System.out.println("distance " + Hex.fromOddR(0, 0).distanceTo(Hex.fromOddR(3, 1)));
    }
}
