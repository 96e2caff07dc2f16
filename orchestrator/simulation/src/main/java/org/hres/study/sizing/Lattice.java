package org.hres.study.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;

/**
 * All the points of a search.
 *
 * @param counts how many values each variable has
 */
record Lattice(List<Integer> counts) {
    int dimensions() {
        return counts.size();
    }

    /** The number of points, which may be beyond a {@code long}. */
    double size() {
        return counts.stream().mapToDouble(count -> count).reduce(1, (product, count) -> product * count);
    }

    /** A variable's highest index. */
    int last(int variable) {
        return counts.get(variable) - 1;
    }

    /** The point that is nearest to a position, given by each variable's index. */
    List<Integer> nearest(IntToDoubleFunction position) {
        return IntStream.range(0, dimensions())
                .mapToObj(i -> (int) Math.max(0, Math.min(last(i), Math.round(position.applyAsDouble(i)))))
                .toList();
    }

    /** Every point, with the last variable changing fastest. */
    List<List<Integer>> all() {
        List<List<Integer>> points = List.of(List.of());
        for (int count : counts) {
            points = points.stream()
                    .flatMap(start -> IntStream.range(0, count)
                            .mapToObj(index -> Stream.concat(start.stream(), Stream.of(index))
                                    .toList()))
                    .toList();
        }
        return points;
    }

    /** The middle, the largest plant and the smallest. Every search tries them. */
    List<List<Integer>> landmarks() {
        return List.of(nearest(i -> last(i) / 2.0), nearest(this::last), nearest(i -> 0));
    }

    /** The landmarks, and then a Latin hypercube: each variable's range is covered evenly. */
    List<List<Integer>> spread(int count, RandomGenerator random) {
        List<List<Integer>> points = new ArrayList<>(landmarks());
        int strata = count - points.size();
        List<int[]> orders = new ArrayList<>();
        for (int i = 0; i < dimensions(); i++) {
            orders.add(MathArrays.natural(strata));
            MathArrays.shuffle(orders.get(i), random);
        }
        for (int k = 0; k < strata; k++) {
            int stratum = k;
            points.add(nearest(i -> (orders.get(i)[stratum] + random.nextDouble()) / strata * counts.get(i) - 0.5));
        }
        return points;
    }

    /** A point with one variable moved by some steps, or as far as it goes. */
    List<Integer> moved(List<Integer> point, int variable, int steps) {
        return nearest(i -> point.get(i) + (i == variable ? steps : 0));
    }
}
