package periodica.safety.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import periodica.core.Workers;

/**
 * Builds a part's diagram in several variable orders side by side, and keeps the first to finish. Rounds are counted in
 * operations and not in time, so the winner is always the same.
 */
final class Race {
    private static final long PLAIN_OPERATIONS = 5_000;
    private static final long OPERATIONS_PER_NODE = 10;
    private static final long FIRST_ROUND = 10_000;
    private static final long LONGEST_ROUND = 400_000;

    /** After this much work each, the two that have come furthest get nearly all the time. */
    private static final long FAIR_UNTIL = 600_000;

    private static final int LEADERS = 2;
    private static final int LEADERS_ADVANTAGE = 16;

    private Race() {}

    /** Returns the finished construction; {@code complements} tells which variables stand negated in the part. */
    static Construction run(Part part, int[] complements, Memory memory) {
        Orders orders = new Orders(part);
        Construction plain = new Construction(part, orders.plain(), complements, memory);
        if (plain.proceed(PLAIN_OPERATIONS + OPERATIONS_PER_NODE * part.size())) {
            return plain;
        }
        plain.abandon();
        List<Construction> runners = new ArrayList<>();
        orders.contenders().forEach(order -> runners.add(new Construction(part, order, complements, memory)));
        boolean[] finished = new boolean[runners.size()];
        for (long spent = 0; ; ) {
            long round = Math.min(LONGEST_ROUND, FIRST_ROUND + spent / 8);
            long laggards = spent < FAIR_UNTIL ? round : round / LEADERS_ADVANTAGE;
            Workers.forEach(runners.size(), k -> finished[k] = runners.get(k).proceed(k < LEADERS ? round : laggards));
            for (int k = 0; k < finished.length; k++) {
                if (finished[k]) {
                    Construction winner = runners.remove(k);
                    runners.forEach(Construction::abandon);
                    return winner;
                }
            }
            spent += round;
            runners.sort(Comparator.comparingDouble(runner -> -runner.progress()));
        }
    }
}
