package org.hres.study.sizing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The last stage of an optimiser. The best plant lies against a constraint, where any one change is dearer or breaks
 * it: one turbine less needs more storage. So each variable in turn is moved and held while the others settle.
 */
final class Descent {
    private static final int NONE = -1;

    /** Moves start at no more than this share of a variable's range, and halve down to one step. */
    private static final double LONGEST_MOVE = 1.0 / 8;

    private final Search search;
    private final Lattice lattice;

    Descent(Search search) {
        this.search = search;
        lattice = search.lattice();
    }

    /** Goes on until no move gives a better candidate, but for no more than some rounds at each length of move. */
    void refine(long mostRounds) {
        settle(search.best().point(), NONE, 0);
        for (double share = LONGEST_MOVE; ; share /= 2) {
            long round = 0;
            while (round < mostRounds && trade(share)) {
                round++;
            }
            if (isFinest(share)) {
                return;
            }
        }
    }

    /** Whether some move, once the others have settled, has given a better candidate. */
    private boolean trade(double share) {
        List<Integer> start = search.best().point();
        for (int variable = 0; variable < lattice.dimensions(); variable++) {
            for (int sign : List.of(-1, 1)) {
                List<Integer> from = search.best().point();
                List<Integer> moved = lattice.moved(from, variable, sign * steps(variable, share));
                if (!moved.equals(from)) {
                    settle(moved, variable, share);
                }
            }
        }
        return !search.best().point().equals(start);
    }

    /** A compass search: it takes the best move of one variable, and halves the moves when none is better. */
    private void settle(List<Integer> start, int held, double firstShare) {
        List<Integer> point = start;
        double share = firstShare;
        while (true) {
            List<List<Integer>> around = new ArrayList<>(List.of(point));
            for (int i = 0; i < lattice.dimensions(); i++) {
                if (i != held) {
                    around.add(lattice.moved(point, i, -steps(i, share)));
                    around.add(lattice.moved(point, i, steps(i, share)));
                }
            }
            search.tryAll(around);
            List<Integer> next = Collections.min(around, Comparator.comparing(search::at, Candidate.RANKING));
            if (next.equals(point)) {
                if (isFinest(share)) {
                    return;
                }
                share /= 2;
            }
            point = next;
        }
    }

    private int steps(int variable, double share) {
        return (int) Math.max(1, share * lattice.last(variable));
    }

    private boolean isFinest(double share) {
        return IntStream.range(0, lattice.dimensions()).allMatch(i -> steps(i, share) == 1);
    }
}
