package org.hres.study.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.math3.genetics.Chromosome;
import org.apache.commons.math3.genetics.ChromosomePair;
import org.apache.commons.math3.genetics.ElitisticListPopulation;
import org.apache.commons.math3.genetics.GeneticAlgorithm;
import org.apache.commons.math3.genetics.Population;
import org.apache.commons.math3.genetics.TournamentSelection;
import org.apache.commons.math3.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The generations of Commons Math's genetic algorithm: tournaments, an elite, blended genes and creeping mutation. */
final class Genetic implements Supplier<List<List<Integer>>> {
    private static final double CROSSOVER_RATE = 0.9;
    private static final double ELITE = 0.3;
    private static final int TOURNAMENT = 3;

    /** How far beyond its parents a child may lie, as a share of their distance. */
    private static final double REACH = 0.5;

    /** The chance that a gene mutates, and its standard deviation as a share of the range. */
    private static final double MUTATION_RATE = 0.15;

    private static final double CREEP = 0.1;
    private static final int ATTEMPTS_AT_NOVELTY = 8;

    private final Search search;
    private final Lattice lattice;
    private final int size;
    private final RandomGenerator random;
    private final GeneticAlgorithm algorithm;
    private @Nullable Population population;

    private final class Genes extends Chromosome {
        private final List<Integer> point;

        Genes(List<Integer> point) {
            this.point = point;
        }

        @Override
        public double fitness() {
            return -search.at(point).cost();
        }

        /** Selection goes by this order, in which constraints come before fitness. */
        @Override
        public int compareTo(Chromosome other) {
            return Candidate.RANKING.compare(search.at(pointOf(other)), search.at(point));
        }
    }

    Genetic(Search search, int size, RandomGenerator random) {
        this.search = search;
        this.size = size;
        this.random = random;
        lattice = search.lattice();
        algorithm =
                new GeneticAlgorithm(this::cross, CROSSOVER_RATE, this::mutate, 1, new TournamentSelection(TOURNAMENT));
    }

    @Override
    public List<List<Integer>> get() {
        if (population == null) {
            List<Chromosome> first = lattice.spread(size, random).stream()
                    .<Chromosome>map(Genes::new)
                    .toList();
            population = new ElitisticListPopulation(first, size, ELITE);
        } else {
            // The library keeps one generator for the whole process.
            synchronized (Genetic.class) {
                GeneticAlgorithm.setRandomGenerator(random);
                population = algorithm.nextGeneration(population);
            }
        }
        List<List<Integer>> points = new ArrayList<>();
        population.forEach(genes -> points.add(pointOf(genes)));
        return points;
    }

    private ChromosomePair cross(Chromosome mother, Chromosome father) {
        return new ChromosomePair(blend(pointOf(mother), pointOf(father)), blend(pointOf(father), pointOf(mother)));
    }

    private Genes blend(List<Integer> first, List<Integer> second) {
        return new Genes(lattice.nearest(
                i -> first.get(i) + (second.get(i) - first.get(i)) * ((1 + 2 * REACH) * random.nextDouble() - REACH)));
    }

    /** A child that has been tried would teach nothing, so it mutates on. */
    private Chromosome mutate(Chromosome child) {
        List<Integer> point = creep(pointOf(child), MUTATION_RATE);
        for (int attempt = 0; attempt < ATTEMPTS_AT_NOVELTY && search.hasTried(point); attempt++) {
            point = creep(point, 1.0 / lattice.dimensions());
        }
        return new Genes(point);
    }

    private List<Integer> creep(List<Integer> point, double rate) {
        return lattice.nearest(i -> point.get(i)
                + (random.nextDouble() < rate ? random.nextGaussian() * Math.max(1, CREEP * lattice.last(i)) : 0));
    }

    private static List<Integer> pointOf(Chromosome genes) {
        return ((Genes) genes).point;
    }
}
