import dev.hexpulse.gametree.Annealing;
import dev.hexpulse.gametree.Budget;

final class UsesGametree {
    private UsesGametree() {}

    public static void main(String[] args) {
        Annealing<Integer> annealing = Annealing.of((plan, random) -> plan + random.nextInt(21) - 10);
        int best = annealing
                .search(0, plan -> -Math.abs(plan - 123), Budget.steps(1_000))
                .plan();
        System.out.println("best " + best);
    }
}
